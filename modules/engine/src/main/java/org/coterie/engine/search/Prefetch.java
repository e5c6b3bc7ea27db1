package org.coterie.engine.search;

import org.coterie.engine.data.network.Links;

/**
 * Reads what the next few nodes will need, and does nothing with it. On a level too large for the
 * cache, the work on a node waits for one scattered read after another, while in these short loops
 * the reads wait side by side. Java has no instruction for this. It never changes a result.
 */
final class Prefetch {
  /** So many nodes are read ahead at a time; what they need fits the nearest cache. */
  static final int NODES = 16;

  private static final int MIN_LEVEL_NODES = 1 << 17;

  /** Keeps the compiler from dropping the reads. */
  @SuppressWarnings("unused")
  private double sum;

  static boolean pays(Level level) {
    return level.nodeCount() >= MIN_LEVEL_NODES;
  }

  /** The links of up to {@link #NODES} of {@code nodes[from..limit-1]}, and their ends' labels. */
  void links(Level level, int[] nodes, int from, int limit, int[] labels) {
    if (!pays(level)) {
      return;
    }
    int to = Math.min(limit, from + NODES);
    int read = 0;
    for (int index = from; index < to; index++) {
      read += level.degree(nodes[index]) + (int) level.strength(nodes[index]);
    }
    for (int index = from; index < to; index++) {
      Links links = level.linksOf(nodes[index]);
      int first = links.first(nodes[index]);
      int end = links.end(nodes[index]);
      read += first < end ? links.neighbour(first) + links.neighbour(end - 1) : 0;
    }
    sum = read;
    for (int index = from; index < to; index++) {
      labels(level, nodes[index], nodes[index] + 1, labels);
    }
  }

  /** The same, and the totals of those nodes' own communities. */
  void moves(Clustering clustering, int[] nodes, int from, int limit) {
    if (pays(clustering.level())) {
      links(clustering.level(), nodes, from, limit, clustering.labels());
      double read = 0;
      for (int index = from; index < Math.min(limit, from + NODES); index++) {
        read += clustering.totals().size(clustering.label(nodes[index]));
      }
      sum += read;
    }
  }

  /** The labels of the neighbours of the nodes {@code from..to-1}. */
  void labels(Level level, int from, int to, int[] labels) {
    int read = 0;
    for (int node = from; node < to; node++) {
      Links links = level.linksOf(node);
      for (int link = links.first(node), end = links.end(node); link < end; link++) {
        read += labels[links.neighbour(link)];
      }
    }
    sum += read;
  }

  /** The totals of the communities that are listed in {@code sums}. */
  void totals(Totals totals, WeightSums sums) {
    double read = 0;
    for (int index = sums.count() - 1; index >= 0; index--) {
      read += totals.size(sums.label(index));
    }
    sum = read;
  }

  /** The totals of {@code communities[from..to-1]}, of which the negative ones are none. */
  void totals(Totals totals, int[] communities, int from, int to) {
    double read = 0;
    for (int index = from; index < to; index++) {
      read += totals.size(Math.max(0, communities[index]));
    }
    sum = read;
  }
}
