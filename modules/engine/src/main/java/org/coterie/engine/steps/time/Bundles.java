package org.coterie.engine.steps.time;

import java.util.Arrays;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.WeightSums;

/**
 * How many edges count as one observation. The model takes each edge for independent evidence, but
 * real edges come in bundles: whoever meets one member of another group meets several. Counted
 * singly, they would make every passing visit look like a change of community.
 */
final class Bundles {
  private double excess;
  private double edges;

  void add(Network network, Partition partition) {
    double[] volumes = new double[partition.count()];
    for (int node = 0; node < network.nodeCount(); node++) {
      volumes[partition.communityOf(node)] += network.degree(node);
    }
    double squares = Arrays.stream(volumes).map(volume -> volume * volume).sum();
    WeightSums sums = new WeightSums();
    for (int node = 0; node < network.nodeCount(); node++) {
      int own = partition.communityOf(node);
      for (int link = network.firstLink(node); link < network.endLink(node); link++) {
        sums.add(partition.communityOf(network.neighbour(link)), 1);
      }
      double leaving = 0;
      for (int index = 0; index < sums.count(); index++) {
        double sum = sums.label(index) == own ? 0 : sums.sumAt(index);
        leaving += sum;
        excess += sum * sum;
      }
      sums.clear();
      if (leaving > 0) {
        double others = 2.0 * network.edgeCount() - volumes[own];
        double sameByChance = (squares - volumes[own] * volumes[own]) / (others * others);
        excess -= leaving * leaving * sameByChance;
        edges += leaving * (1 - sameByChance);
      }
    }
  }

  /** The variance, over its mean, of the edges that a node has in a community not its own. */
  double size() {
    return Math.max(1, excess / (edges + 1));
  }
}
