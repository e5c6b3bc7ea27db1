package org.coterie.engine.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.method.Metric;

/**
 * How well a partition fits a network, per community, per node and as a whole, from one pass over
 * the edges. On a signed network, modularity is the signed form of Gomez, Jensen and Arenas (2009),
 * and the other figures count the positive edges. A ratio of 0 to 0 is 0.
 */
public final class PartitionQuality {
  private final Totals positive;
  private final Totals negative;
  private final double[] innerStrength;
  private final double[] embeddedness;
  private final double[] escape;

  public PartitionQuality(Network network, Partition partition) {
    this(new LinkWeights(network, partition, Control.none()));
  }

  public PartitionQuality(LinkWeights weights) {
    Network network = weights.network();
    Partition partition = weights.partition();
    positive = new Totals(partition.count());
    negative = new Totals(partition.count());
    innerStrength = new double[network.nodeCount()];
    embeddedness = new double[network.nodeCount()];
    escape = new double[partition.count()];
    for (int node = 0; node < network.nodeCount(); node++) {
      addNode(weights, node);
    }
  }

  private void addNode(LinkWeights weights, int node) {
    Partition partition = weights.partition();
    int community = partition.communityOf(node);
    double loop = weights.network().loop(node);
    double inside = 2 * Math.max(0, loop) + weights.inside(node);
    double negativeInside = 2 * Math.max(0, -loop) + weights.negativeInside(node);
    double outside = weights.outside(node);
    positive.add(community, inside, outside);
    negative.add(community, negativeInside, weights.negativeOutside(node));
    innerStrength[node] = inside;
    embeddedness[node] = ratio(inside, inside + outside);
    if (community != Partition.NONE) {
      escape[community] += ratio(outside, inside + outside) / partition.size(community);
    }
  }

  /** The weight of the edges and self-loops inside the community. */
  public double innerWeight(int community) {
    return positive.inside[community] / 2;
  }

  /** The weight of the edges that leave the community. */
  public double cutWeight(int community) {
    return positive.cut[community];
  }

  /** The sum of the members' strengths. */
  public double volume(int community) {
    return positive.volume(community);
  }

  /** The cut, over the smaller of the volumes on its two sides. */
  public double conductance(int community) {
    double rest = Math.max(cutWeight(community), positive.total - volume(community));
    return ratio(cutWeight(community), Math.min(volume(community), rest));
  }

  /** The community's share of {@link #modularity()}. */
  public double modularity(int community) {
    return ratio(
        positive.excess(community) - negative.excess(community), positive.total + negative.total);
  }

  /** Newman's Q, at resolution 1. */
  public double modularity() {
    return sum(this::modularity);
  }

  /** The normalised cut: the sum of cut over volume. */
  public double ncut() {
    return sum(community -> ratio(cutWeight(community), volume(community)));
  }

  /** The sum of the chances that one step from a random member leaves its community. */
  public double acut() {
    return sum(community -> escape[community]);
  }

  /** The share of the weight that lies inside communities. */
  public double coverage() {
    return Math.min(1, ratio(sum(community -> positive.inside[community]), positive.total));
  }

  /** The mean conductance of the communities that have an edge. */
  public double meanConductance() {
    return ratio(sum(this::conductance), sum(community -> volume(community) > 0 ? 1 : 0));
  }

  /** The share of the absolute weight that is positive between communities or negative inside. */
  public double frustration() {
    double frustrated = sum(community -> positive.cut[community] + negative.inside[community]);
    return ratio(frustrated, positive.total + negative.total);
  }

  /** The part of the node's strength that stays inside its community. */
  public double innerStrength(int node) {
    return innerStrength[node];
  }

  /** That part as a share of the node's strength. */
  public double embeddedness(int node) {
    return embeddedness[node];
  }

  /** The figures that every report shows. */
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>();
    boolean signed = negative.total > 0;
    metrics.add(
        new Metric(
            "modularity",
            signed ? "Signed modularity" : "Modularity",
            modularity(),
            "share of weight inside communities, less the share expected by chance"));
    if (signed) {
      metrics.add(
          new Metric(
              "frustration",
              "Frustration",
              frustration(),
              "share of weight that is negative inside communities or positive between them"));
    }
    metrics.add(
        new Metric("coverage", "Coverage", coverage(), "share of weight inside communities"));
    metrics.add(
        new Metric(
            "conductance",
            "Mean conductance",
            meanConductance(),
            "share of a community's weight that leaves it; lower is tighter"));
    metrics.add(
        new Metric("ncut", "Normalised cut", ncut(), "grows with the cuts and with their number"));
    return metrics;
  }

  private double sum(IntToDoubleFunction ofCommunity) {
    double sum = 0;
    for (int community = 0; community < positive.cut.length; community++) {
      sum += ofCommunity.applyAsDouble(community);
    }
    return sum;
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }

  /** Link weights of one sign, counted at both ends. */
  private static final class Totals {
    final double[] inside;
    final double[] cut;
    double total;

    Totals(int communityCount) {
      inside = new double[communityCount];
      cut = new double[communityCount];
    }

    void add(int community, double nodeInside, double nodeOutside) {
      total += nodeInside + nodeOutside;
      if (community != Partition.NONE) {
        inside[community] += nodeInside;
        cut[community] += nodeOutside;
      }
    }

    double volume(int community) {
      return inside[community] + cut[community];
    }

    double excess(int community) {
      return inside[community] - volume(community) * ratio(volume(community), total);
    }
  }
}
