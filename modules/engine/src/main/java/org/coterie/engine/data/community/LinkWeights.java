package org.coterie.engine.data.community;

import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.control.Parallel;
import org.coterie.engine.data.network.Network;

/**
 * The weight of each node's links inside and outside its community, by sign: the one pass over the
 * edges on which the measures of a partition rest. Self-loops are left out, and a node with no
 * community has all its links outside.
 */
public final class LinkWeights {
  private static final int NODES_PER_TASK = 1 << 13;

  private final Network network;
  private final Partition partition;
  private final double[] inside;
  private final double[] outside;

  // Empty where no weight is negative.
  private final double[] negativeInside;
  private final double[] negativeOutside;

  public LinkWeights(Network network, Partition partition, Control control) {
    this.network = network;
    this.partition = partition;
    int nodes = network.nodeCount();
    inside = new double[nodes];
    outside = new double[nodes];
    negativeInside = new double[network.hasNegativeWeights() ? nodes : 0];
    negativeOutside = new double[negativeInside.length];
    Parallel.forEach(
        (nodes + NODES_PER_TASK - 1) / NODES_PER_TASK,
        control,
        task -> {
          int end = Math.min(nodes, (task + 1) * NODES_PER_TASK);
          for (int node = task * NODES_PER_TASK; node < end; node++) {
            weigh(node);
          }
        });
  }

  private void weigh(int node) {
    int own = partition.communityOf(node);
    int assigned = own == Partition.NONE ? 0 : 1;
    double staying = 0;
    double leaving = 0;
    for (int link = network.firstLink(node), end = network.endLink(node); link < end; link++) {
      double weight = network.weight(link);
      int other = partition.communityOf(network.neighbour(link));
      double stays = (assigned & FastMath.equal(own, other)) * weight;
      if (weight > 0) {
        staying += stays;
        leaving += weight - stays;
      } else {
        negativeInside[node] -= stays;
        negativeOutside[node] -= weight - stays;
      }
    }
    inside[node] = staying;
    outside[node] = leaving;
  }

  public Network network() {
    return network;
  }

  public Partition partition() {
    return partition;
  }

  /** Of the positive links. */
  public double inside(int node) {
    return inside[node];
  }

  /** Of the positive links. */
  public double outside(int node) {
    return outside[node];
  }

  /** As an absolute weight. */
  public double negativeInside(int node) {
    return negativeInside.length == 0 ? 0 : negativeInside[node];
  }

  /** As an absolute weight. */
  public double negativeOutside(int node) {
    return negativeOutside.length == 0 ? 0 : negativeOutside[node];
  }
}
