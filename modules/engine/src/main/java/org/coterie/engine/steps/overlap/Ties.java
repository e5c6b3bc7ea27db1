package org.coterie.engine.steps.overlap;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.WeightSums;

/**
 * One node's edges as evidence, by community. An edge to a neighbour with which the node already
 * shares a community is explained, which keeps the neighbours of a shared node from being shared in
 * turn. An edge counts by its weight beside the node's others, and for at most 1: a heavy edge is
 * not many independent ones.
 */
final class Ties {
  private static final int SEVERAL = -2;

  private final Network network;
  private final int[][] memberships;

  /** A node's only community, which saves most lookups in the memberships. */
  private final int[] only;

  private final boolean[] isHeld;
  private final WeightSums positive;
  private final WeightSums negative;
  private double total;
  private double explained;

  /** The memberships start as those of the partition, and change through {@link #assign}. */
  Ties(Network network, Partition main, int[][] memberships) {
    this.network = network;
    this.memberships = memberships;
    only = main.toArray();
    isHeld = new boolean[main.count()];
    positive = new WeightSums();
    negative = new WeightSums();
  }

  void assign(int node, int[] communities) {
    memberships[node] = communities;
    only[node] = communities.length == 1 ? communities[0] : SEVERAL;
  }

  /** Sums the node's edges, were it in these communities. */
  void measure(int node, int[] held) {
    positive.clear();
    negative.clear();
    mark(held, true);
    boolean weighted = network.isWeighted();
    double unit = weighted ? unit(node) : 1;
    double attracting = 0;
    double unexplained = 0;
    for (int link = network.firstLink(node), end = network.endLink(node); link < end; link++) {
      // Single precision removes the rounding error that the unit of the weights leaves.
      double amount = weighted ? Math.min(1, (float) Math.abs(network.weight(link) / unit)) : 1;
      boolean attracts = network.weight(link) > 0;
      attracting += attracts ? amount : 0;
      if (amount > 0
          && addIfStray(network.neighbour(link), amount, attracts ? positive : negative)) {
        unexplained += attracts ? amount : 0;
      }
    }
    total = attracting;
    explained = attracting - unexplained;
    mark(held, false);
  }

  /** All the positive edges. */
  double total() {
    return total;
  }

  double explained() {
    return explained;
  }

  /** The number of communities that unexplained positive edges reach. */
  int count() {
    return positive.count();
  }

  int community(int index) {
    return positive.label(index);
  }

  double positive(int community) {
    return positive.sum(community);
  }

  /** The unexplained edges to a community; a negative one cancels a positive one. */
  double to(int community) {
    return positive.sum(community) - negative.sum(community);
  }

  int[] communitiesAbove(double edges) {
    IntArrayList above = new IntArrayList();
    for (int index = 0; index < count(); index++) {
      if (to(community(index)) > edges) {
        above.add(community(index));
      }
    }
    return above.toIntArray();
  }

  /** The weight of the edge that a typical unit of the node's weight lies on. */
  private double unit(int node) {
    double heaviest = 0;
    for (int link = network.firstLink(node); link < network.endLink(node); link++) {
      heaviest = Math.max(heaviest, Math.abs(network.weight(link)));
    }
    double sum = 0;
    double squares = 0;
    for (int link = network.firstLink(node); link < network.endLink(node); link++) {
      double weight = Math.abs(network.weight(link)) / heaviest;
      sum += weight;
      squares += weight * weight;
    }
    return heaviest * squares / sum;
  }

  private boolean addIfStray(int neighbour, double amount, WeightSums sums) {
    if (only[neighbour] >= 0) {
      if (!isHeld[only[neighbour]]) {
        sums.add(only[neighbour], amount);
      }
      return !isHeld[only[neighbour]];
    }
    for (int community : memberships[neighbour]) {
      if (isHeld[community]) {
        return false;
      }
    }
    for (int community : memberships[neighbour]) {
      sums.add(community, amount);
    }
    return true;
  }

  private void mark(int[] communities, boolean held) {
    for (int community : communities) {
      isHeld[community] = held;
    }
  }
}
