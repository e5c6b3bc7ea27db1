package org.coterie.engine.steps.verdict;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Memory;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.method.Detection;
import org.coterie.engine.report.Text;
import org.coterie.engine.search.Fit;
import org.coterie.engine.search.Modularity;
import org.coterie.engine.steps.weights.Tempering;

/**
 * Whether communities are more than chance. It depends on the network and the communities, and not
 * on the method or the seed that found them.
 *
 * <p>They are clear if they explain more about the edges than it takes to name them. That is quick
 * to see, but asks too much of a small or sparse network, and is blind to weights. So they are also
 * clear if they follow a division that is better than any in shuffled copies of the network.
 */
public final class Verdict {
  private static final int MAX_COPIES = 30;

  /** The edges that all copies together may have; one large copy varies little. */
  private static final int EDGE_BUDGET = 100_000;

  /** A larger network has edges enough for the quick test, and shuffling it would take long. */
  private static final int MAX_SHUFFLED_EDGES = 3_000_000;

  private static final double MIN_DEVIATIONS = 3.5;

  /** Random networks that grew, rather than being shuffled, lead by a few percent. */
  private static final double MIN_LEAD = 0.05;

  /** Communities follow a division if they have this share of its modularity. */
  private static final double FOLLOWING = 0.5;

  private final boolean clear;
  private final String reason;

  private Verdict(boolean clear, String reason) {
    this.clear = clear;
    this.reason = reason;
  }

  /** Judges a method's communities, with whatever it adds to the evidence. */
  public static Detection add(Network network, Detection detection, Control control) {
    Network edges = detection.observations().orElse(network);
    Verdict verdict = of(edges, detection.partition(), detection.support(), control);
    return detection.withVerdict(verdict.clear, verdict.reason);
  }

  /** The nodes with no community count as one more. */
  public static Verdict of(Network network, Partition communities, Control control) {
    return of(network, communities, Optional.empty(), control);
  }

  public boolean isClear() {
    return clear;
  }

  /** A sentence on what the verdict rests on. */
  public String reason() {
    return reason;
  }

  private static Verdict of(
      Network given, Partition communities, Optional<String> support, Control control) {
    if (given.edgeCount() == 0) {
      return new Verdict(false, "No edge joins two nodes.");
    }
    Network network = given.withoutLoops();
    Network bare = network.isWeighted() ? network.signs() : network;
    Fit fit = new Fit(new LinkWeights(bare, communities, control));
    if (fit.naming() == 0) {
      return new Verdict(false, "All the connected nodes are in one community.");
    }
    if (fit.saving() > fit.naming()) {
      return new Verdict(
          true,
          "The communities explain more about the edges than it takes to list their members.");
    }
    Partition partition =
        Partition.of(network.nodeCount(), node -> communities.communityOf(node) + 1);
    return Optional.of(network)
        .filter(edges -> edges.edgeCount() <= MAX_SHUFFLED_EDGES)
        .flatMap(
            edges ->
                byEdges(bare, partition, control.quiet())
                    .or(() -> byWeights(edges, partition, control.quiet())))
        .or(
            () ->
                support
                    .filter(any -> fit.modularity(1) > 0)
                    .map(sentence -> new Verdict(true, sentence)))
        .orElseGet(
            () ->
                new Verdict(
                    false,
                    "A random network with the same edges per node could give communities as good as these."));
  }

  private static Optional<Verdict> byEdges(Network bare, Partition partition, Control control) {
    Network positive = bare.positivePart();
    int[] nodes = Shuffles.core(positive);
    Network core = positive.induced(nodes).directed(null);
    Partition inCore = Partition.of(nodes.length, node -> partition.communityOf(nodes[node]));
    return byShuffling(
        core, inCore, random -> Shuffles.rewired(core, random, control), "edges", control);
  }

  private static Optional<Verdict> byWeights(
      Network network, Partition partition, Control control) {
    Network tempered = new Tempering(network.directed(null)).tempered().normalised();
    return tempered.isWeighted()
        ? byShuffling(
            tempered,
            partition,
            random -> Shuffles.reweighted(tempered, random),
            "weights",
            control)
        : Optional.empty();
  }

  private static Optional<Verdict> byShuffling(
      Network network,
      Partition partition,
      Function<Randomness, Network> shuffle,
      String shuffled,
      Control control) {
    double own = new Fit(network, partition).modularity(1);
    if (own <= 1e-9) {
      return Optional.empty();
    }
    Memory.require(
        120.0 * network.edgeCount() + 200.0 * network.nodeCount(),
        "Comparing with a random network",
        "");
    double best = Modularity.reachable(network, 0, control);
    double[] scores =
        new double[Math.max(1, Math.min(MAX_COPIES, EDGE_BUDGET / network.edgeCount()))];
    for (int copy = 0; copy < scores.length && own >= FOLLOWING * best; copy++) {
      scores[copy] = Modularity.reachable(shuffle.apply(new Randomness(copy)), copy, control);
      if (scores[copy] >= best) {
        return Optional.empty();
      }
    }
    double mean = Arrays.stream(scores).sum() / scores.length;
    double variance =
        Arrays.stream(scores).map(score -> (score - mean) * (score - mean)).sum()
            / Math.max(1, scores.length - 1);
    boolean leads = best - mean > Math.max(MIN_LEAD * mean, MIN_DEVIATIONS * Math.sqrt(variance));
    return leads && own >= FOLLOWING * best
        ? Optional.of(
            new Verdict(
                true,
                String.format(
                    "The network divides better than %s with its %s shuffled (modularity %s against %s).",
                    Text.count(scores.length, "copy"),
                    shuffled,
                    Text.score(best),
                    Text.score(mean))))
        : Optional.empty();
  }
}
