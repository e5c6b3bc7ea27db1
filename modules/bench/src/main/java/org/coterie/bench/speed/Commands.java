package org.coterie.bench.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.coterie.bench.peers.NetworKit;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.scores.PartitionQuality;

/** Times whole commands, from an edge table to a node table, beside NetworKit's. */
final class Commands {
  private enum Run {
    NETWORKIT("NetworKit PLM", ""),
    DEFAULTS("defaults", ""),
    FAST("modularity, fast", "--objective modularity --effort fast"),
    ONE_THREAD("defaults, 1 thread", "--threads 1"),
    EARLIER("defaults, earlier release", "");

    private final String title;
    private final String flags;

    Run(String title, String flags) {
      this.title = title;
      this.flags = flags;
    }
  }

  private static final String EDGES = "edges.csv";

  private final Launcher launcher;
  private final Optional<Launcher> earlier;
  private final int repeats;
  private final NetworKit networKit = new NetworKit();
  private final Map<String, Map<Run, Timing>> medians = new LinkedHashMap<>();

  Commands(Launcher launcher, Optional<Launcher> earlier, int repeats) {
    this.launcher = launcher;
    this.earlier = earlier;
    this.repeats = repeats;
  }

  /** Prints a table of the times, and then one of the targets. */
  void print(List<String> graphs, Optional<Path> dblp) throws IOException {
    if (!networKit.isAvailable()) {
      System.out.println("Skipped NetworKit: no Python on the path has networkit.");
    }
    System.out.println("\n" + Timing.HEADER);
    for (String graph : graphs) {
      if (graph.equals(Speed.DBLP)) {
        try (InputStream text = new GZIPInputStream(Files.newInputStream(dblp.orElseThrow()))) {
          Files.copy(text, edges(), StandardCopyOption.REPLACE_EXISTING);
        }
      } else {
        launcher.run("generate lfr --mixing 0.4 --size " + Speed.nodeCount(graph) + " -o " + EDGES);
      }
      time(graph).forEach((run, timing) -> System.out.println(timing.row(graph, run.title)));
    }
    Targets.printHeader();
    medians.forEach(this::printTargets);
  }

  /** The runs take turns, so that a slow spell of the machine hits them alike. */
  private Map<Run, Timing> time(String graph) throws IOException {
    boolean largest = graph.equals(Speed.LARGEST);
    String options = largest ? "-Xmx8g" : "";
    Map<Run, List<Timing>> timings = new EnumMap<>(Run.class);
    Set<Long> tables = new HashSet<>();
    for (int turn = 0; turn < (largest ? 1 : repeats); turn++) {
      for (Run run : runsOn(graph)) {
        Timing timing =
            switch (run) {
              case NETWORKIT -> timeNetworKit(turn);
              case EARLIER -> earlier.orElseThrow().with(options).detect(EDGES);
              default -> launcher.with(options).detect(EDGES + " " + run.flags);
            };
        timings.computeIfAbsent(run, key -> new ArrayList<>()).add(timing);
        if (!largest && (run == Run.DEFAULTS || run == Run.ONE_THREAD)) {
          CRC32 checksum = new CRC32();
          checksum.update(Files.readAllBytes(output()));
          tables.add(checksum.getValue());
        }
      }
    }
    if (tables.size() > 1) {
      throw new IllegalStateException("The node table of " + graph + " changed between runs.");
    }
    Map<Run, Timing> ofGraph = new EnumMap<>(Run.class);
    timings.forEach((run, all) -> ofGraph.put(run, Timing.median(all)));
    if (ofGraph.containsKey(Run.NETWORKIT)) {
      ofGraph.put(Run.NETWORKIT, scored(Objects.requireNonNull(timings.get(Run.NETWORKIT))));
    }
    medians.put(graph, ofGraph);
    return ofGraph;
  }

  private List<Run> runsOn(String graph) {
    boolean largest = graph.equals(Speed.LARGEST);
    return Stream.of(Run.values())
        .filter(
            run ->
                switch (run) {
                  case NETWORKIT -> !largest && networKit.isAvailable();
                  case DEFAULTS -> true;
                  case FAST, ONE_THREAD -> !largest;
                  case EARLIER -> largest && earlier.isPresent();
                })
        .toList();
  }

  private Timing timeNetworKit(int turn) throws IOException {
    Launcher.Finished finished = Launcher.finish(networKit.command(edges(), peerOutput(turn)));
    double unknown = Double.NaN;
    return new Timing(
        finished.seconds(), unknown, Double.parseDouble(finished.output()), unknown, unknown, 0);
  }

  /** Scores NetworKit's tables after all the turns, so that this work slows no timed run. */
  private Timing scored(List<Timing> turns) throws IOException {
    Dataset dataset = Speed.read(edges());
    List<Timing> scored = new ArrayList<>();
    for (int turn = 0; turn < turns.size(); turn++) {
      Partition found = NetworKit.communities(peerOutput(turn), dataset);
      Files.delete(peerOutput(turn));
      double modularity = new PartitionQuality(dataset.network(), found).modularity();
      scored.add(turns.get(turn).having(modularity, found.count()));
    }
    return Timing.median(scored);
  }

  private void printTargets(String graph, Map<Run, Timing> times) {
    Timing ours = Objects.requireNonNull(times.get(Run.DEFAULTS));
    Timing peer = times.get(Run.NETWORKIT);
    Timing fast = times.get(Run.FAST);
    Timing alone = times.get(Run.ONE_THREAD);
    Timing before = times.get(Run.EARLIER);
    boolean tenMillion = graph.equals(Speed.TEN_MILLION);
    if (peer != null && fast != null && (tenMillion || Targets.MILLION_EDGES.contains(graph))) {
      Targets.atMost(
          graph,
          "whole command over NetworKit's",
          tenMillion ? 0.5 : 1,
          ours.total() / peer.total());
      if (!graph.equals(Speed.DBLP)) {
        Targets.atMost(
            graph,
            "fast: search over PLM's",
            tenMillion ? 0.25 : 0.5,
            fast.search() / peer.search());
        Targets.atLeast(graph, "fast: Q less PLM's", -0.001, fast.modularity() - peer.modularity());
      }
    }
    if (tenMillion && alone != null) {
      Targets.atLeast(graph, "search: speed-up from threads", 1.6, alone.search() / ours.search());
    }
    if (before != null) {
      Targets.atMost(
          graph, "whole command over the earlier release's", 0.5, ours.total() / before.total());
    }
    if (tenMillion || graph.equals(Speed.LARGEST)) {
      printGrowth(graph, ours, tenMillion ? 12 : 13);
    }
  }

  private void printGrowth(String graph, Timing ours, int limit) {
    String tenth = Speed.LFR.get(Speed.LFR.indexOf(graph) - 1);
    Timing smaller = medians.getOrDefault(tenth, Map.of()).get(Run.DEFAULTS);
    if (smaller != null) {
      Targets.atMost(graph, "search over " + tenth + "'s", limit, ours.search() / smaller.search());
      Targets.atMost(
          graph, "whole command over " + tenth + "'s", limit, ours.total() / smaller.total());
    }
  }

  private Path edges() {
    return launcher.folder().resolve(EDGES);
  }

  private Path peerOutput(int turn) {
    return launcher.folder().resolve("peer-" + turn + ".csv");
  }

  private Path output() {
    return launcher.folder().resolve(Launcher.OUTPUT);
  }
}
