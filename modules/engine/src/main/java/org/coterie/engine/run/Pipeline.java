package org.coterie.engine.run;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.coterie.api.InputException;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.Needs;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.method.Choice;
import org.coterie.engine.method.Detection;
import org.coterie.engine.method.Method;
import org.coterie.engine.method.Metric;
import org.coterie.engine.report.Text;
import org.coterie.engine.scores.Labelling;
import org.coterie.engine.scores.PartitionQuality;
import org.coterie.engine.scores.TruthScores;
import org.coterie.engine.search.Fit;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.engine.setting.Settings;
import org.coterie.engine.steps.verdict.Verdict;

/** Runs a method from a dataset to a finished result. Every entry point comes through here. */
public final class Pipeline {
  private Pipeline() {}

  /** What a host must copy from the graph for this run. */
  public static Set<Needs> needs(Method method, Settings settings) {
    Set<Needs> needs = EnumSet.noneOf(Needs.class);
    needs.addAll(method.needs());
    settings.find(CommonSettings.TRUTH).ifPresent(column -> needs.add(Needs.NODE_ATTRIBUTES));
    if (new Detector(method, settings).usesDirection()) {
      needs.add(Needs.DIRECTIONS);
    }
    return needs;
  }

  /** The start of the result columns' names. */
  public static String prefix(Method method, Settings settings) {
    return settings.find(CommonSettings.PREFIX).orElse(method.prefix());
  }

  /** Throws an {@link InputException} on bad input, and a cancellation if the user cancels. */
  public static Result run(Method method, Dataset dataset, Settings settings, Control host) {
    long start = System.nanoTime();
    method.validate(settings);
    Optional<Choice> choice = method.choose(dataset, settings, host.quiet());
    if (choice.isPresent()) {
      double choosing = (System.nanoTime() - start) / 1e9;
      return run(choice.get().method(), dataset, choice.get().settings(), host)
          .chosenBy(method, choice.get().reason(), choosing);
    }
    requireUsableWeights(method, dataset, settings);
    Optional<String> truthColumn = settings.find(CommonSettings.TRUTH);
    Optional<Labelling> truth = truthColumn.map(column -> TruthScores.read(dataset, column));
    Control control = host.withThreads(CommonSettings.threads(settings));

    Detector detector = new Detector(method, settings);
    Detection detection = detector.detect(dataset, control.part(0, 0.9));
    detection = method.explain(dataset, settings, detection, control.stage("Measuring", 0.9, 0.95));
    detection =
        Verdict.add(dataset.network(), detection, control.stage("Comparing with chance", 0.95, 1));
    if (detector.usesDirection()) {
      double modularity = new Fit(dataset.network(), detection.partition()).modularity(1);
      detection =
          detection.withMetric(
              new Metric(
                  "directed_modularity",
                  "Directed modularity",
                  modularity,
                  "modularity, where chance also knows each node's outgoing and incoming weight"));
    }
    double seconds = (System.nanoTime() - start) / 1e9;

    if (truth.isPresent()) {
      detection = TruthScores.add(detection, truth.get(), truthColumn.orElseThrow());
    }
    PartitionQuality quality =
        new PartitionQuality(new LinkWeights(dataset.network(), detection.partition(), control));
    Result result = new Result(method, settings, dataset, detection, seconds, quality);
    control.progress(1);
    return result;
  }

  private static void requireUsableWeights(Method method, Dataset dataset, Settings settings) {
    if (!dataset.network().hasNegativeWeights() || method.acceptsNegativeWeights(settings)) {
      return;
    }
    dataset
        .network()
        .forEachEdge(
            (source, target, weight) -> {
              if (weight < 0) {
                throw new InputException(
                    String.format(
                        "%s cannot use negative weights, such as %s between \"%s\" and \"%s\". Use"
                            + " Dynamical Iteration, PMC or E_FEC (--method dynamical, pmc or efec) with its defaults, where they repel.",
                        method.name()
                            + (method.acceptsNegativeWeights(Settings.DEFAULTS)
                                ? " with these settings"
                                : ""),
                        Text.number(weight),
                        dataset.id(source),
                        dataset.id(target)));
              }
            });
  }
}
