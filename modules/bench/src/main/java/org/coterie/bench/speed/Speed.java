package org.coterie.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coterie.cli.input.InputOptions;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.generate.Benchmark;
import org.coterie.engine.generate.Models;
import org.coterie.engine.report.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times Coterie beside its peers, and prints the tables of docs/performance.md. */
@Command(
    name = "speed",
    mixinStandardHelpOptions = true,
    description = "Times Coterie and its peers.")
public final class Speed implements Callable<Integer> {
  static final String DBLP = "com-dblp";
  static final List<String> LFR = List.of("lfr-1e5", "lfr-1e6", "lfr-1e7", "lfr-1e8");
  static final String TEN_MILLION = LFR.get(2);

  /** Only whole commands run on it, once, and only when it is asked for. */
  static final String LARGEST = LFR.get(3);

  private enum Part {
    COMMANDS,
    FEATURES,
    SEARCHES
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "DATA",
      description = "A folder with com-dblp/edges.csv.gz.")
  private @Nullable Path data;

  @Option(names = "--repeats", description = "Fresh JVMs for each time. Default: 5.")
  private int repeats = 5;

  @Option(
      names = "--graphs",
      split = ",",
      description =
          "Some of com-dblp, lfr-1e5, lfr-1e6, lfr-1e7, lfr-1e8. Default: all but the last.")
  private List<String> graphs = Stream.concat(Stream.of(DBLP), LFR.stream().limit(3)).toList();

  @Option(names = "--parts", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of(Part.values());

  @Option(
      names = "--earlier",
      paramLabel = "LAUNCHER",
      description = "An earlier release's launcher, to time on lfr-1e8.")
  private @Nullable Path earlier;

  @Option(
      names = "--only",
      split = ",",
      description = "Time only these searches: ${COMPLETION-CANDIDATES}.")
  private @Nullable List<Contender> only;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Speed()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Optional<Path> dblp =
        Optional.ofNullable(data)
            .map(folder -> folder.resolve(DBLP).resolve("edges.csv.gz"))
            .filter(Files::exists);
    List<String> present = new ArrayList<>(graphs);
    if (dblp.isEmpty() && present.remove(DBLP)) {
      System.out.println("Skipped " + DBLP + ": there is no such graph in the data folder.");
    }
    Path folder = Files.createTempDirectory("coterie-speed");
    try {
      Launcher launcher =
          new Launcher(Path.of(System.getProperty("coterie.root"), "coterie"), folder, "");
      Optional<Launcher> before =
          Optional.ofNullable(earlier).map(script -> new Launcher(script, folder, ""));
      if (parts.contains(Part.COMMANDS)) {
        // A launcher's first call builds it.
        launcher.run("--version");
        if (before.isPresent()) {
          before.get().run("--version");
        }
        new Commands(launcher, before, repeats).print(present, dblp);
      }
      if (parts.contains(Part.FEATURES)) {
        Features.print(launcher, repeats);
      }
      if (parts.contains(Part.SEARCHES)) {
        present.remove(LARGEST);
        printSearches(present, dblp, folder);
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    return 0;
  }

  static int nodeCount(String graph) {
    if (!LFR.contains(graph)) {
      throw new IllegalArgumentException("There is no graph named " + graph + ".");
    }
    return (int) Math.pow(10, 4 + LFR.indexOf(graph));
  }

  static Dataset read(Path edges) {
    InputOptions input = CommandLine.populateCommand(new InputOptions(), edges.toString());
    return input.open(false, Set.of(), false, Control.none()).dataset();
  }

  private void printSearches(List<String> present, Optional<Path> dblp, Path folder)
      throws IOException {
    Map<String, Path> samples = new LinkedHashMap<>();
    for (String graph : present) {
      Path file = folder.resolve(graph + ".bin");
      load(graph, dblp).write(file);
      samples.put(graph, file);
    }
    Results results = new Results(samples, repeats);
    System.out.println("\n| Graph | Run | Seconds | Q | NMI | Communities | Heap, bytes an edge |");
    System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: |");
    for (String graph : samples.keySet()) {
      results.runInTurns(graph, contenders(graph));
      contenders(graph).forEach(contender -> System.out.println(row(results, graph, contender)));
    }
    if (only == null) {
      new Targets(results).print();
    }
  }

  private List<Contender> contenders(String graph) {
    if (only != null) {
      return only;
    }
    if (Targets.MILLION_EDGES.contains(graph)) {
      return List.of(Contender.values());
    }
    return Stream.concat(Stream.of(Contender.LEIDEN_2), Targets.DEFAULTS.stream()).toList();
  }

  private String row(Results results, String graph, Contender contender) {
    Figures figures = results.cold(graph, contender);
    if (contender == Contender.GEPHI && figures.cost() >= Contender.LIMIT.toSeconds()) {
      return "| %s | %s | stopped at %d | | | | |"
          .formatted(graph, contender.title(), Contender.LIMIT.toSeconds());
    }
    boolean measureHeap =
        Targets.DEFAULTS.contains(contender)
            || (contender == Contender.LEIDEN_2 && Targets.MILLION_EDGES.contains(graph));
    return String.format(
        Locale.ROOT,
        "| %s | %s | %.2f | %.4f | %s | %,d | %s |",
        graph,
        contender.title(),
        figures.cost(),
        figures.modularity(),
        graph.equals(DBLP) ? "" : Text.score(figures.nmi()),
        figures.communities(),
        measureHeap ? Math.round(results.bytesPerEdge(graph, contender)) : "");
  }

  private static Sample load(String graph, Optional<Path> dblp) {
    if (graph.equals(DBLP)) {
      Network network = read(dblp.orElseThrow()).network();
      return new Sample(network, Partition.of(network.nodeCount(), node -> Partition.NONE));
    }
    Benchmark benchmark = Models.LFR.generate("mixing=0.4 size=" + nodeCount(graph));
    return new Sample(benchmark.network(), benchmark.truth().main());
  }
}
