package org.coterie.engine.data.network;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undirected network on the nodes {@code 0..n-1}, held as adjacency arrays.
 *
 * <p>Each edge is two <em>links</em>, one at each end, and a node's links are sorted by neighbour.
 * There are no parallel edges or zero weights, and self-loops are kept apart from the links. It
 * takes 8 bytes an edge, or 24 with weights.
 *
 * <pre>{@code
 * for (int link = network.firstLink(node); link < network.endLink(node); link++) {
 *   visit(network.neighbour(link), network.weight(link));
 * }
 * }</pre>
 */
public final class Network {
  private final int[] offsets;
  private final int[] neighbours;
  private final double @Nullable [] weights;
  private final double @Nullable [] loops;
  private final double[] strengths;
  private final double totalWeight;
  private final boolean signed;
  private @Nullable Directions directions;

  /** Takes ownership of the arrays. Without {@code weights}, every link weighs 1. */
  Network(int[] offsets, int[] neighbours, double @Nullable [] weights, double @Nullable [] loops) {
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.weights = weights;
    this.loops = loops;
    this.strengths = new double[offsets.length - 1];
    double sum = 0;
    boolean negative = false;
    for (int node = 0; node < strengths.length; node++) {
      double strength = loops == null ? 0 : 2 * loops[node];
      negative |= strength < 0;
      if (weights == null) {
        strength += offsets[node + 1] - offsets[node];
      } else {
        for (int link = offsets[node]; link < offsets[node + 1]; link++) {
          strength += weights[link];
          negative |= weights[link] < 0;
        }
      }
      strengths[node] = strength;
      sum += strength;
    }
    this.totalWeight = sum / 2;
    this.signed = negative;
  }

  public int nodeCount() {
    return strengths.length;
  }

  /** The number of linked pairs; self-loops are not counted. */
  public int edgeCount() {
    return offsets[nodeCount()] / 2;
  }

  public int firstLink(int node) {
    return offsets[node];
  }

  /** One past the node's last link. */
  public int endLink(int node) {
    return offsets[node + 1];
  }

  public int neighbour(int link) {
    return neighbours[link];
  }

  public double weight(int link) {
    return weights == null ? 1 : weights[link];
  }

  /** The weight between two nodes, or 0, found by binary search. */
  public double weightBetween(int node, int other) {
    if (node == other) {
      return loop(node);
    }
    int link = Arrays.binarySearch(neighbours, offsets[node], offsets[node + 1], other);
    return link < 0 ? 0 : weight(link);
  }

  /** The number of other nodes that this one is linked to. */
  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** The weight of the node's self-loop, or 0. */
  public double loop(int node) {
    return loops == null ? 0 : loops[node];
  }

  /** The weighted degree, in which a self-loop counts twice, as in Newman's modularity. */
  public double strength(int node) {
    return strengths[node];
  }

  /** The weight of all edges and self-loops: half the sum of the strengths. */
  public double totalWeight() {
    return totalWeight;
  }

  /** False if every link weighs 1. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** Whether the direction of the edges is known, and so counts in a search. */
  public boolean isDirected() {
    return directions != null;
  }

  /** The same links, with the given directions or with none. */
  public Network directed(@Nullable Directions given) {
    return new Network(offsets, neighbours, weights, loops).running(given);
  }

  /** Only for a network that nobody has seen yet. */
  private Network running(@Nullable Directions given) {
    directions = given;
    return this;
  }

  /** Each node's outgoing less its incoming positive weight; 0 where direction is not known. */
  public double[] outflows() {
    double[] outflows = new double[nodeCount()];
    for (int node = 0; directions != null && node < outflows.length; node++) {
      for (int link = offsets[node]; link < offsets[node + 1]; link++) {
        outflows[node] +=
            Math.max(0, weight(link)) * (2 * directions.share(node, neighbours[link]) - 1);
      }
    }
    return outflows;
  }

  public boolean hasNegativeWeights() {
    return signed;
  }

  /**
   * The network with a mean absolute weight of 1. Weights are rounded to single precision, which
   * removes the rounding error of the division: networks that differ by a constant factor become
   * equal, so a method that starts from this one ignores the unit of the weights.
   */
  public Network normalised() {
    double mean = meanAbsoluteWeight();
    if (weights == null && loops == null) {
      return this;
    }
    return mapWeights(weight -> rounded(weight / mean));
  }

  /** The links with their weights divided by {@code unit}, sharing this network's memory. */
  public Links links(double unit) {
    float[] scaled = null;
    if (weights != null || unit != 1) {
      scaled = new float[neighbours.length];
      for (int link = 0; link < scaled.length; link++) {
        scaled[link] = rounded(weight(link) / unit);
      }
    }
    return new Links(0, offsets, neighbours, scaled);
  }

  /** To single precision, but never to 0. */
  private static float rounded(double weight) {
    return Math.copySign(Math.max(Float.MIN_NORMAL, (float) Math.abs(weight)), (float) weight);
  }

  /** The mean absolute weight of edges and self-loops, or 1 if there are none. */
  public double meanAbsoluteWeight() {
    if (weights == null && loops == null) {
      return 1;
    }
    double sum = 0;
    long count = offsets[nodeCount()];
    for (int link = 0; link < count; link++) {
      sum += Math.abs(weight(link));
    }
    for (int node = 0; node < nodeCount(); node++) {
      sum += 2 * Math.abs(loop(node));
      count += loop(node) == 0 ? 0 : 2;
    }
    return count == 0 ? 1 : sum / count;
  }

  public boolean hasLoops() {
    return loops != null;
  }

  public Network withoutLoops() {
    return loops == null
        ? this
        : new Network(offsets, neighbours, weights, null).running(directions);
  }

  /** The network with each weight replaced by its sign. */
  public Network signs() {
    return signed || loops != null
        ? mapWeights(Math::signum)
        : new Network(offsets, neighbours, null, null).running(directions);
  }

  /** The network of the positive edges. */
  public Network positivePart() {
    return signed ? mapWeights(weight -> Math.max(0, weight)) : this;
  }

  /** The network of the negative edges, with their absolute weights. */
  public Network negativePart() {
    return mapWeights(weight -> Math.max(0, -weight));
  }

  /** The network with each weight replaced; edges that become 0 are dropped. */
  public Network mapWeights(DoubleUnaryOperator change) {
    int kept = 0;
    boolean unit = true;
    for (int link = 0; link < offsets[nodeCount()]; link++) {
      double weight = change.applyAsDouble(weight(link));
      kept += weight == 0 ? 0 : 1;
      unit &= weight == 0 || weight == 1;
    }
    boolean sameLinks = kept == offsets[nodeCount()];
    int[] newOffsets = sameLinks ? offsets : new int[offsets.length];
    int[] newNeighbours = sameLinks ? neighbours : new int[kept];
    double[] newWeights = unit ? null : new double[kept];
    int end = 0;
    for (int node = 0; node < nodeCount(); node++) {
      for (int link = offsets[node]; link < offsets[node + 1]; link++) {
        double weight = change.applyAsDouble(weight(link));
        if (weight == 0) {
          continue;
        }
        if (newWeights != null) {
          newWeights[end] = weight;
        }
        if (!sameLinks) {
          newNeighbours[end] = neighbours[link];
        }
        end++;
      }
      if (!sameLinks) {
        newOffsets[node + 1] = end;
      }
    }
    double[] newLoops =
        loops == null
            ? null
            : Arrays.stream(loops)
                .map(loop -> loop == 0 ? 0 : change.applyAsDouble(loop))
                .toArray();
    return new Network(newOffsets, newNeighbours, newWeights, newLoops).running(directions);
  }

  /**
   * The network among the given nodes, which must ascend; {@code nodes[i]} becomes node {@code i}.
   * The cost follows the nodes' links, not the size of this network.
   */
  public Network induced(int[] nodes) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int index = 0; index < nodes.length; index++) {
      int node = nodes[index];
      builder.addEdge(index, index, loop(node));
      for (int link = offsets[node]; link < offsets[node + 1]; link++) {
        int other =
            neighbours[link] < node
                ? -1
                : Arrays.binarySearch(nodes, index, nodes.length, neighbours[link]);
        if (other >= 0) {
          builder.addEdge(index, other, weight(link));
        }
      }
    }
    return builder.build(nodes.length).running(directions == null ? null : directions.among(nodes));
  }

  /** The same network with each node renamed to {@code newIndex[node]}, a permutation. */
  public Network renumbered(int[] newIndex) {
    NetworkBuilder builder = new NetworkBuilder();
    forEachEdge(builder::addEdge);
    int[] oldIndex = new int[newIndex.length];
    IntStream.range(0, newIndex.length).forEach(node -> oldIndex[newIndex[node]] = node);
    return builder
        .build(newIndex, Control.none())
        .running(directions == null ? null : directions.among(oldIndex));
  }

  /** Visits each edge and self-loop once, with {@code source <= target}, in ascending order. */
  public void forEachEdge(EdgeVisitor visitor) {
    for (int node = 0; node < nodeCount(); node++) {
      if (loop(node) != 0) {
        visitor.visit(node, node, loop(node));
      }
      for (int link = offsets[node]; link < offsets[node + 1]; link++) {
        if (neighbours[link] > node) {
          visitor.visit(node, neighbours[link], weight(link));
        }
      }
    }
  }

  /** Receives undirected edges. */
  @FunctionalInterface
  public interface EdgeVisitor {
    void visit(int source, int target, double weight);
  }
}
