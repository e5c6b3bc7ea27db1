package org.coterie.engine.data.network;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Parallel;
import org.jspecify.annotations.Nullable;

/** Turns unsorted adjacency rows into a {@link Network}, in place, summing repeated links. */
final class LinkMerger {
  private static final int NODES_PER_TASK = 1 << 12;

  /** What is left when weights such as 0.1, 0.2 and -0.3 cancel is rounding, not an edge. */
  private static final double CANCELLED_SHARE = 1e-14;

  private final int[] offsets;
  private final int[] neighbours;
  private final double @Nullable [] weights;
  private int mergedEdges;
  private int @Nullable [] firstMergedPair;

  LinkMerger(int[] offsets, int[] neighbours, double @Nullable [] weights) {
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.weights = weights;
  }

  /** Sums in ascending order, so that rounding does not depend on the order of the input rows. */
  static double sumInOrder(double[] values, int from, int to) {
    if (to - from == 1) {
      return values[from];
    }
    Arrays.sort(values, from, to);
    double sum = 0;
    for (int index = from; index < to; index++) {
      sum += values[index];
    }
    return Math.abs(sum) < -values[from] * CANCELLED_SHARE ? 0 : sum;
  }

  Network merge(double @Nullable [] loops, Control control) {
    int nodeCount = offsets.length - 1;
    AtomicInteger distinct = new AtomicInteger();
    Parallel.forEach(
        (nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK,
        control,
        task -> {
          int links = 0;
          int end = Math.min(nodeCount, (task + 1) * NODES_PER_TASK);
          for (int node = task * NODES_PER_TASK; node < end; node++) {
            links += sortRow(offsets[node], offsets[node + 1]);
          }
          distinct.addAndGet(links);
        });
    if (distinct.get() == neighbours.length) {
      return new Network(offsets, neighbours, weights, loops);
    }
    double[] sums = weights == null ? new double[distinct.get()] : weights;
    int end = 0;
    for (int node = 0; node < nodeCount; node++) {
      control.poll(node);
      int from = offsets[node];
      offsets[node] = end;
      end = mergeRow(node, from, sums, end);
    }
    offsets[nodeCount] = end;
    return new Network(
        offsets,
        Arrays.copyOf(neighbours, end),
        sums.length == end ? sums : Arrays.copyOf(sums, end),
        loops);
  }

  int mergedEdges() {
    return mergedEdges;
  }

  int @Nullable [] firstMergedPair() {
    return firstMergedPair;
  }

  /** Returns the number of distinct neighbours. */
  private int sortRow(int from, int to) {
    int ascending = from + 1;
    while (ascending < to && neighbours[ascending - 1] < neighbours[ascending]) {
      ascending++;
    }
    if (ascending >= to) {
      return to - from;
    }
    if (weights == null) {
      Arrays.sort(neighbours, from, to);
    } else {
      long[] keys = new long[to - from];
      Arrays.setAll(keys, index -> (long) neighbours[from + index] << Integer.SIZE | index);
      Arrays.sort(keys);
      double[] unsorted = Arrays.copyOfRange(weights, from, to);
      for (int index = 0; index < keys.length; index++) {
        neighbours[from + index] = (int) (keys[index] >>> Integer.SIZE);
        weights[from + index] = unsorted[(int) keys[index]];
      }
    }
    int distinct = 0;
    for (int link = from; link < to; link++) {
      distinct += link == from || neighbours[link] != neighbours[link - 1] ? 1 : 0;
    }
    return distinct;
  }

  private int mergeRow(int node, int from, double[] sums, int firstFree) {
    int end = firstFree;
    int link = from;
    while (link < offsets[node + 1]) {
      int neighbour = neighbours[link];
      int runStart = link;
      while (link < offsets[node + 1] && neighbours[link] == neighbour) {
        link++;
      }
      if (link - runStart > 1 && node < neighbour) {
        mergedEdges += link - runStart - 1;
        if (firstMergedPair == null) {
          firstMergedPair = new int[] {node, neighbour};
        }
      }
      double sum = weights == null ? link - runStart : sumInOrder(weights, runStart, link);
      if (sum != 0) {
        neighbours[end] = neighbour;
        sums[end++] = sum;
      }
    }
    return end;
  }
}
