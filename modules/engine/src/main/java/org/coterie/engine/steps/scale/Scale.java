package org.coterie.engine.steps.scale;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.Modularity;
import org.coterie.engine.search.WeightSums;

/**
 * Whether fine communities are groups in their own right, or pieces of broader ones. The network
 * has no signs or loops. On a large one, a sample of the communities stands for all.
 */
final class Scale {
  /**
   * Where the edges between planted groups fall at random, errors still give this much affinity.
   */
  private static final double TOLERANCE = 0.05;

  /** Wide, since a shared node brings its edges in a clump, which doubles the noise or more. */
  private static final double DEVIATIONS = 5;

  /** Classes, teams and departments hold over 90% of their members; topics of texts under 80%. */
  private static final double MIN_HELD = 0.87;

  /**
   * The modularity inside classes, teams and departments is lower; inside parts of a web, higher.
   */
  private static final double MAX_INNER_MODULARITY = 0.22;

  private static final int SAMPLED_EDGES = 250_000;
  private static final int SAMPLED_NODES = 64;

  private final Network network;
  private final Partition partition;
  private final int stride;

  /** By community, the weight that leaves it. */
  private final double[] leaving;

  /** The same, less the share of it that two edges drawn at random would have at one node. */
  private final double[] apart;

  private double crossing;
  private int sampledNodes;
  private int heldNodes;

  /** The pairs of edges that join the same two communities at four different nodes, over chance. */
  private double edgePairs;

  Scale(LinkWeights weights, Control control) {
    this.network = weights.network();
    this.partition = weights.partition();
    stride = 1 + network.edgeCount() / SAMPLED_EDGES;
    leaving = new double[partition.count()];
    apart = new double[partition.count()];
    for (int node = 0; node < network.nodeCount(); node++) {
      control.poll(node);
      addLeaving(partition.communityOf(node), weights.outside(node));
    }
    Arrays.setAll(apart, at -> leaving[at] > 0 ? leaving[at] - apart[at] / leaving[at] : 0);
    WeightSums ofCommunity = new WeightSums();
    WeightSums ofNode = new WeightSums();
    for (int community = 0; community < partition.count(); community += stride) {
      control.checkCancelled();
      for (int node : partition.members(community)) {
        addNode(node, ofNode, ofCommunity);
      }
      addSquares(community, ofCommunity, 1);
    }
  }

  boolean cutsAnEdge() {
    return crossing > 0;
  }

  /**
   * The generative model takes the edges between communities for noise. If they are, its answer
   * stands. If not, the communities lie within broader ones, and stand only if they are solid.
   */
  boolean isNatural(Control control) {
    return hasRandomBorders()
        || (heldNodes >= MIN_HELD * sampledNodes
            && innerModularity(control) <= MAX_INNER_MODULARITY);
  }

  /** Edges that share a node are no sign of affinity: that node is merely in both communities. */
  private boolean hasRandomBorders() {
    double allApart = Arrays.stream(apart).sum();
    double pairs =
        crossing * crossing - Arrays.stream(leaving).map(weight -> weight * weight).sum();
    double expected = 0;
    for (int community = 0; community < apart.length; community += stride) {
      expected += apart[community] * (allApart - apart[community]);
    }
    if (pairs <= 0 || expected <= 0) {
      return true;
    }
    expected *= crossing / pairs * crossing / pairs;
    long linked = Arrays.stream(leaving).filter(weight -> weight > 0).count();
    double deviation = Math.sqrt(stride) * linked / (crossing / 2 / network.meanAbsoluteWeight());
    return edgePairs <= expected * (1 + TOLERANCE + DEVIATIONS * deviation);
  }

  /** How well the community of a typical node can be divided. */
  private double innerModularity(Control control) {
    int[] linked =
        IntStream.range(0, network.nodeCount())
            .filter(node -> network.degree(node) > 0)
            .map(partition::communityOf)
            .sorted()
            .toArray();
    Int2DoubleOpenHashMap known = new Int2DoubleOpenHashMap();
    double sum = 0;
    for (int draw = 0; draw < SAMPLED_NODES; draw++) {
      sum +=
          known.computeIfAbsent(
              linked[(int) ((draw + 0.5) / SAMPLED_NODES * linked.length)],
              (int community) ->
                  Modularity.reachable(network.induced(partition.members(community)), 0, control));
    }
    return sum / SAMPLED_NODES;
  }

  private void addLeaving(int own, double weight) {
    leaving[own] += weight;
    apart[own] += weight * weight;
    crossing += weight;
  }

  /**
   * Of all pairs of edges, those that share a node go, at either end; each edge then went twice.
   */
  private void addNode(int node, WeightSums ofNode, WeightSums ofCommunity) {
    int own = partition.communityOf(node);
    for (int link = network.firstLink(node); link < network.endLink(node); link++) {
      int other = partition.communityOf(network.neighbour(link));
      ofNode.add(other, network.weight(link));
      ofCommunity.add(other, network.weight(link));
      edgePairs += square(own, other, network.weight(link));
    }
    boolean held = ofNode.count() > 0;
    for (int index = 0; index < ofNode.count(); index++) {
      held &= ofNode.sumAt(index) <= ofNode.sum(own);
    }
    sampledNodes += Math.min(1, ofNode.count());
    heldNodes += held ? 1 : 0;
    addSquares(own, ofNode, -2);
  }

  /** Empties the sums. */
  private void addSquares(int own, WeightSums sums, double factor) {
    for (int index = 0; index < sums.count(); index++) {
      edgePairs += factor * square(own, sums.label(index), sums.sumAt(index));
    }
    sums.clear();
  }

  private double square(int own, int other, double weight) {
    return own == other ? 0 : weight / leaving[own] * weight / leaving[other];
  }
}
