package org.coterie.engine.papers.dynamical;

import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.Clustering;
import org.coterie.engine.search.Fit;
import org.coterie.engine.search.Goal;
import org.coterie.engine.search.Rates;
import org.coterie.engine.search.Totals;
import org.coterie.engine.search.WeightSums;
import org.coterie.engine.search.Workers;

/** Each node's soft membership of its community: the softmax of its gains over those nearby. */
final class Confidence {
  /** A rival this many nats behind changes only the ninth decimal. */
  private static final double NEGLIGIBLE = 21;

  private final Clustering clustering;
  private final double sharpness;

  private Confidence(Clustering clustering, double sharpness) {
    this.clustering = clustering;
    this.sharpness = sharpness;
  }

  static double[] of(Goal goal, Network network, Partition partition, Control control) {
    try (Workers workers = new Workers(control)) {
      Clustering clustering = goal.fit(partition.toArray(), workers);
      // A gain in weight becomes a log-likelihood through the contrast of the two rates.
      Rates rates =
          network.hasNegativeWeights()
              ? new Fit(network.normalised(), partition).attraction()
              : new Rates(clustering);
      Confidence confidence =
          new Confidence(clustering, goal.isLikelihood() ? 1 : Math.max(0, rates.logContrast()));
      double[] values = new double[network.nodeCount()];
      workers.forNodes(
          goal.level(),
          (from, to, sums) -> {
            for (int node = from; node < to; node++) {
              values[node] = confidence.ofNode(node, sums);
            }
          });
      return values;
    }
  }

  private double ofNode(int node, WeightSums sums) {
    clustering.prefetch(node, sums);
    clustering.sumLinks(node, sums);
    Totals totals = clustering.totals();
    int own = clustering.label(node);
    double stay = -totals.change(own, node, sums.sum(own), -1);
    double needed = totals.weightNeeded(node, stay - NEGLIGIBLE / sharpness - totals.alone(node));
    double rivals = 0;
    for (int index = 0; index < sums.count(); index++) {
      int other = sums.label(index);
      if (other != own && sums.sumAt(index) >= needed) {
        double lead = totals.change(other, node, sums.sumAt(index), 1) - stay;
        rivals += FastMath.exp(Math.min(100, sharpness * lead));
      }
    }
    sums.clear();
    return 1 / (1 + rivals);
  }
}
