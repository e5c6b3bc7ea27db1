package org.coterie.engine.scores;

import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.method.Metric;
import org.coterie.engine.search.Fit;

/**
 * How many bits a partition saves in describing a network, by the minimum description length
 * principle. The degrees are known beforehand. The description names each node's community, gives
 * each community an edge rate, with one more for the edges between, and then lists the edges.
 *
 * <p>Unlike modularity, this charges for every community, has no preferred scale, and stays below 0
 * for the communities that a search finds in a random graph.
 */
public final class DescriptionLength {
  private DescriptionLength() {}

  /** The saving over one community of all the nodes, on the bare edges or the weights if more. */
  public static double savedPerEdge(Network network, Partition partition) {
    Network scaled = network.normalised();
    Fit fit = new Fit(inUnitOfVariance(scaled), partition);
    double saved = fit.saving();
    if (scaled.isWeighted()) {
      saved = Math.max(saved, new Fit(scaled.signs(), partition).saving());
    }
    return (saved - fit.naming()) / StrictMath.log(2) / Math.max(1, network.edgeCount());
  }

  public static Metric metric(double savedPerEdge) {
    return new Metric(
        "bits_saved",
        "Bits saved per edge",
        savedPerEdge,
        "above 0 if the groups explain more than it takes to name them");
  }

  /** One heavy edge is not many independent ones, so count in the unit that fits their variance. */
  private static Network inUnitOfVariance(Network network) {
    double[] sums = new double[2];
    network.forEachEdge(
        (source, target, weight) -> {
          sums[0] += Math.abs(weight);
          sums[1] += weight * weight;
        });
    return sums[0] == sums[1] ? network : network.mapWeights(weight -> weight * sums[0] / sums[1]);
  }
}
