package org.coterie.engine.papers.arcd;

import java.util.List;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.Fit;
import org.coterie.engine.search.WeightSums;

/**
 * Lets a node's values outvote its edges where they are the stronger evidence. Among proven
 * communities only the values move a node, so columns that say little change little.
 */
final class Borders {
  /** Edges come in bunches, and proven communities were fitted to them, so each says less. */
  private static final double EDGE_DISCOUNT = 2.0 / 3;

  /** A node with no edges is measured against this many of the largest communities. */
  private static final int OPEN_TO_ISOLATED = 200;

  /** With no more communities than this, any node is measured against them all. */
  private static final int OPEN_TO_ALL = 8;

  /** The log odds by which the values must prefer another community. */
  private static final double MIN_LEAD = 0.25;

  private Borders() {}

  /**
   * Without {@code outvoting}, only the nodes that have no edges move. If the edges have not {@code
   * proven} communities of their own, there are none to protect, and any gain moves a node.
   */
  static Partition settle(
      Preparation prepared,
      Partition partition,
      boolean outvoting,
      boolean proven,
      Control control) {
    Network network = prepared.graph.network;
    List<Savings> columns = prepared.savings(partition, control);
    double perEdge =
        (proven ? EDGE_DISCOUNT : 1)
            * FastMath.log(Math.max(1, new Fit(network, partition).contrast()));
    boolean few = !proven && Contest.pieceCount(partition) <= OPEN_TO_ALL;
    int[] unbound =
        IntStream.range(0, network.nodeCount())
            .filter(node -> few || network.degree(node) == 0)
            .toArray();
    int open = Math.min(OPEN_TO_ISOLATED, Contest.pieceCount(partition));
    int[] labels = partition.toArray();
    double[] ownOdds = new double[labels.length];
    double[] best = new double[labels.length];
    WeightSums edges = new WeightSums();
    // Each node is measured in its own community first, and then in those that it could join.
    for (boolean atHome : new boolean[] {true, false}) {
      for (int community = 0;
          community < partition.count() && partition.size(community) > 1;
          community++) {
        int[] members = partition.members(community);
        columns.forEach(column -> column.load(members));
        edges.clear();
        for (int member : members) {
          for (int link = network.firstLink(member); link < network.endLink(member); link++) {
            edges.add(network.neighbour(link), network.weight(link));
          }
        }
        int[] nodes = atHome ? members : neighbours(edges, community < open ? unbound : new int[0]);
        for (int node : nodes) {
          control.poll(node);
          if (atHome) {
            ownOdds[node] = odds(columns, node, true);
            best[node] = ownOdds[node] + perEdge * edges.sum(node);
          } else if (partition.communityOf(node) != community
              && (outvoting || network.degree(node) == 0)) {
            double odds = odds(columns, node, false);
            boolean prompted = odds > ownOdds[node] + MIN_LEAD || (!proven && edges.sum(node) > 0);
            if (prompted && odds + perEdge * edges.sum(node) > best[node]) {
              best[node] = odds + perEdge * edges.sum(node);
              labels[node] = community;
            }
          }
        }
      }
    }
    return Partition.of(labels);
  }

  private static int[] neighbours(WeightSums edges, int[] unbound) {
    return IntStream.concat(
            IntStream.range(0, edges.count()).map(edges::label),
            IntStream.of(unbound).filter(node -> edges.sum(node) == 0))
        .toArray();
  }

  private static double odds(List<Savings> columns, int node, boolean isMember) {
    double sum = 0;
    for (Savings column : columns) {
      sum += column.odds(node, isMember);
    }
    return sum;
  }
}
