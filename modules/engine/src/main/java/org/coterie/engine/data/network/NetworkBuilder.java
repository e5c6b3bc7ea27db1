package org.coterie.engine.data.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coterie.api.InputException;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Collects edges in any order and builds a {@link Network} that does not depend on that order.
 * Parallel edges are summed, and edges that weigh 0 are dropped. A builder builds once.
 */
public final class NetworkBuilder {
  /** Each edge takes two cells of one array, and an array's length is an int. */
  public static final int MAX_EDGES = 1_000_000_000;

  private static final int CHUNK = 1 << 15;

  // Chunks, because doubling one array would need three times the memory of the edges.
  private final List<IntArrayList> ends = new ArrayList<>();
  private final List<DoubleArrayList> weights = new ArrayList<>();
  private IntArrayList lastEnds = new IntArrayList();
  private DoubleArrayList lastWeights = new DoubleArrayList();
  private int edgeCount;
  private boolean weighted;
  private int mergedEdges;
  private int @Nullable [] firstMergedPair;

  public NetworkBuilder() {
    ends.add(lastEnds);
    weights.add(lastWeights);
  }

  public void addEdge(int source, int target) {
    addEdge(source, target, 1);
  }

  /** Adds an undirected edge with a finite weight. */
  public void addEdge(int source, int target, double weight) {
    if (weight == 0) {
      return;
    }
    if (edgeCount == MAX_EDGES) {
      throw new InputException(
          "The network has more than 1,000,000,000 edges, which is the limit.");
    }
    if (lastEnds.size() == 2 * CHUNK) {
      lastEnds = new IntArrayList(2 * CHUNK);
      lastWeights = new DoubleArrayList();
      ends.add(lastEnds);
      weights.add(lastWeights);
    }
    if (weight != 1) {
      // Weights of 1 are stored only where a later edge of the chunk has another.
      while (lastWeights.size() < lastEnds.size() / 2) {
        lastWeights.add(1);
      }
      lastWeights.add(weight);
      weighted |= source != target;
    }
    lastEnds.add(source);
    lastEnds.add(target);
    edgeCount++;
  }

  public Network build(int nodeCount) {
    return build(IntStream.range(0, nodeCount).toArray(), Control.none());
  }

  /** Builds the network, renaming each node to {@code newIndex[node]}. */
  public Network build(int[] newIndex, Control control) {
    int nodeCount = newIndex.length;
    Int2ObjectMap<DoubleArrayList> loopWeights = new Int2ObjectOpenHashMap<>();
    Parallel.forEach(ends.size(), control, chunk -> rename(ends.get(chunk), newIndex));
    int[] offsets = new int[nodeCount + 1];
    for (int chunk = 0; chunk < ends.size(); chunk++) {
      control.checkCancelled();
      countLinks(chunk, offsets, loopWeights);
    }
    for (int node = 1; node <= nodeCount; node++) {
      offsets[node] += offsets[node - 1];
    }
    // Each offset now marks the end of its row, and reaches the start as the row fills backwards.
    // The edges go backwards too, so that a sorted table gives sorted rows.
    int[] neighbours = new int[offsets[nodeCount]];
    double[] linkWeights = weighted ? new double[neighbours.length] : null;
    int[] places = new int[Math.min(2 * CHUNK, 2 * edgeCount)];
    for (int chunk = ends.size() - 1; chunk >= 0; chunk--) {
      control.checkCancelled();
      findPlaces(ends.get(chunk), offsets, places);
      fill(chunk, places, neighbours, linkWeights);
    }
    ends.clear();
    weights.clear();
    LinkMerger merger = new LinkMerger(offsets, neighbours, linkWeights);
    Network network = merger.merge(sumLoops(loopWeights, nodeCount), control);
    mergedEdges += merger.mergedEdges();
    firstMergedPair = merger.firstMergedPair();
    return network;
  }

  /** After building: how many edges were summed into another between the same nodes. */
  public int mergedEdges() {
    return mergedEdges;
  }

  /** After building: the lowest pair of nodes that had several edges. */
  public Optional<int[]> firstMergedPair() {
    return Optional.ofNullable(firstMergedPair).map(int[]::clone);
  }

  private double @Nullable [] sumLoops(Int2ObjectMap<DoubleArrayList> loopWeights, int nodeCount) {
    if (loopWeights.isEmpty()) {
      return null;
    }
    double[] loops = new double[nodeCount];
    for (Int2ObjectMap.Entry<DoubleArrayList> entry : loopWeights.int2ObjectEntrySet()) {
      DoubleArrayList parts = entry.getValue();
      loops[entry.getIntKey()] = LinkMerger.sumInOrder(parts.elements(), 0, parts.size());
      mergedEdges += parts.size() - 1;
    }
    return loops;
  }

  private static void rename(IntArrayList chunk, int[] newIndex) {
    int[] nodes = chunk.elements();
    for (int end = chunk.size() - 1; end >= 0; end--) {
      nodes[end] = newIndex[nodes[end]];
    }
  }

  private void countLinks(int chunk, int[] counts, Int2ObjectMap<DoubleArrayList> loopWeights) {
    int[] nodes = ends.get(chunk).elements();
    int size = ends.get(chunk).size();
    for (int end = 0; end < size; end += 2) {
      if (nodes[end] == nodes[end + 1]) {
        loopWeights
            .computeIfAbsent(nodes[end], node -> new DoubleArrayList(1))
            .add(weight(weights.get(chunk), end / 2));
      } else {
        counts[nodes[end]]++;
        counts[nodes[end + 1]]++;
      }
    }
  }

  /**
   * Apart from {@link #fill}, because a processor reads no further while it waits to learn where a
   * write goes. The ends of a self-loop get no place.
   */
  private static void findPlaces(IntArrayList chunk, int[] offsets, int[] places) {
    int[] nodes = chunk.elements();
    for (int end = chunk.size() - 1; end >= 0; end--) {
      places[end] = nodes[end] == nodes[end ^ 1] ? -1 : --offsets[nodes[end]];
    }
  }

  private void fill(int chunk, int[] places, int[] neighbours, double @Nullable [] linkWeights) {
    int[] nodes = ends.get(chunk).elements();
    DoubleArrayList chunkWeights = weights.get(chunk);
    for (int end = ends.get(chunk).size() - 1; end >= 0; end--) {
      if (places[end] >= 0) {
        neighbours[places[end]] = nodes[end ^ 1];
        if (linkWeights != null) {
          linkWeights[places[end]] = weight(chunkWeights, end / 2);
        }
      }
    }
  }

  private static double weight(DoubleArrayList chunkWeights, int edge) {
    return edge < chunkWeights.size() ? chunkWeights.getDouble(edge) : 1;
  }
}
