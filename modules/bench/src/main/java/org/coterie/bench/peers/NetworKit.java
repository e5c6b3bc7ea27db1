package org.coterie.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.community.Partition;

/** NetworKit's PLM with refinement, on all cores, from an edge table to a node table. */
public final class NetworKit {
  private final Python python = new Python("networkit");

  public boolean isAvailable() {
    return python.isAvailable();
  }

  /** The process, which prints the seconds of its search. The ids must be 0 to n - 1. */
  public ProcessBuilder command(Path edges, Path nodes) throws IOException {
    return python.command(
        NetworKit.class, "networkit.py", List.of(edges.toString(), nodes.toString()));
  }

  /** The communities in the node table that the process wrote. */
  public static Partition communities(Path nodes, Dataset dataset) throws IOException {
    try (Stream<String> lines = Files.lines(nodes)) {
      int[] labels =
          lines
              .skip(1)
              .mapToInt(line -> Integer.parseInt(line.substring(line.indexOf(',') + 1)))
              .toArray();
      return Partition.of(dataset.nodeCount(), node -> labels[Integer.parseInt(dataset.id(node))]);
    }
  }
}
