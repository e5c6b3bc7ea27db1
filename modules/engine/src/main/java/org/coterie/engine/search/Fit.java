package org.coterie.engine.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;

/**
 * How well communities explain a network's edges, from one pass over them. Resolutions, levels, the
 * description length and the verdict all rest on this. Signs and directions count, and a node with
 * no community has all its edges outside.
 */
public final class Fit {
  private final Sign positive;
  private final Sign negative;

  /** The linked nodes of no community, and then those of each. */
  private final int[] sizes;

  private double embeddednessSum;
  private int attractedNodes;

  public Fit(Network network, Partition partition) {
    this(new LinkWeights(network, partition, Control.none()));
  }

  public Fit(LinkWeights weights) {
    Network network = weights.network();
    Partition partition = weights.partition();
    positive = new Sign(partition.count());
    negative = new Sign(network.hasNegativeWeights() ? partition.count() : 0);
    sizes = new int[partition.count() + 1];
    double[] outflows = network.outflows();
    for (int node = 0; node < outflows.length; node++) {
      addNode(weights, node, outflows[node]);
    }
  }

  private void addNode(LinkWeights weights, int node, double outflow) {
    Network network = weights.network();
    int own = weights.partition().communityOf(node);
    double repulsion = weights.negativeInside(node) + weights.negativeOutside(node);
    double loop = network.loop(node);
    repulsion += 2 * Math.max(0, -loop);
    double attraction = Math.max(0, network.strength(node) + repulsion);
    double attracted = weights.inside(node);
    positive.add(own, attraction, outflow, attracted, Math.max(0, loop));
    if (repulsion > 0) {
      negative.add(own, repulsion, 0, weights.negativeInside(node), Math.max(0, -loop));
    }
    sizes[own + 1] += Math.min(1, network.degree(node));
    if (attraction > 0) {
      embeddednessSum += (attracted + 2 * Math.max(0, loop)) / attraction;
      attractedNodes++;
    }
  }

  /** The model of the positive edges. */
  public Rates attraction() {
    return positive.rates();
  }

  /** Modularity; the resolution applies to the positive edges. */
  public double modularity(double resolution) {
    Rates friends = positive.rates();
    Rates foes = negative.rates();
    double excess = friends.inner - resolution * friends.expected - foes.inner + foes.expected;
    return friends.total + foes.total > 0 ? excess / (friends.total + foes.total) : 0;
  }

  /**
   * How many nats shorter the network's description is with one rate inside communities and one
   * between, after paying for naming them. Communities that were found in noise come out negative.
   *
   * @param dispersion the weight that counts as one observation; see {@link Dispersion}
   */
  public double evidence(double dispersion) {
    double gain = positive.ofPairs().logLikelihood(1) + negative.ofPairs().logLikelihood(-1);
    int[] ofSize = new int[Arrays.stream(sizes).max().orElse(0) + 1];
    Arrays.stream(sizes).forEach(size -> ofSize[size]++);
    // Groups of one size need not be told apart.
    return gain / dispersion - logOrders() + logFactorials(Arrays.stream(ofSize).skip(1));
  }

  /**
   * The nats that a fuller description saves on edges of weight 1, before {@link #naming}. Each
   * community has a rate of its own, for which it pays; negative edges have one for all.
   */
  public double saving() {
    Rates friends = positive.rates();
    double rest = friends.total;
    double restExpected = friends.total;
    double saved = 0;
    for (int community = 0; community < sizes.length - 1; community++) {
      double inside = positive.inner[community];
      double expected = positive.expected(community);
      // A group that is no denser than chance is no community, and shares the rate between.
      if (inside > expected * (1 + 1e-9)) {
        saved += logRatio(inside, expected) - rateCost(inside);
        rest -= inside;
        restExpected -= expected;
      }
    }
    Rates foes = negative.rates();
    boolean avoided = foes.inner < foes.expected * (1 - 1e-9);
    return saved
        + logRatio(rest, restExpected)
        + (avoided ? foes.logLikelihood(-1) - rateCost(foes.total) : 0);
  }

  /** The nats to tell the number of communities, their sizes, and then their linked members. */
  public double naming() {
    int nodes = Arrays.stream(sizes).sum();
    int groups = (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    if (groups < 2) {
      return 0;
    }
    double ofSizes =
        FastMath.logFactorial(nodes - 1) - logFactorials(IntStream.of(groups - 1, nodes - groups));
    // The order of the communities need not be told.
    return FastMath.log(groups) + ofSizes + logOrders() - FastMath.logFactorial(groups);
  }

  /** How many times denser the positive weight is inside communities than between them. */
  public double contrast() {
    Rates pairs = positive.ofPairs();
    double seen = pairs.innerShare();
    double expected = pairs.expectedShare();
    return seen <= expected ? 1 : seen * (1 - expected) / (expected * (1 - seen));
  }

  /**
   * The share of the positive weight that is inside communities, over the mean of that share per
   * node. The model says 1; it is lower when hubs keep less of their weight inside than others do.
   */
  double hubRetention() {
    return embeddednessSum > 0 ? attraction().innerShare() * attractedNodes / embeddednessSum : 1;
  }

  /**
   * The resolution for negative edges. It falls as they avoid communities, and so stops two
   * communities from merging merely because both repel the rest more than each other.
   */
  double negativeResolution() {
    return Math.min(1, negative.rates().resolution());
  }

  /** What a negative edge tells of the communities, against a positive one: from 0 to 1. */
  double negativeScale() {
    double attracting = attraction().logContrast();
    return attracting <= 0
        ? 1
        : Math.max(0, Math.min(1, -negative.rates().logContrast() / attracting));
  }

  /** The logarithm of the number of ways to fill groups of these sizes. */
  private double logOrders() {
    return FastMath.logFactorial(Arrays.stream(sizes).sum()) - logFactorials(Arrays.stream(sizes));
  }

  private static double logFactorials(IntStream values) {
    return values.mapToDouble(FastMath::logFactorial).sum();
  }

  private static double logRatio(double count, double expected) {
    return count > 1e-9 && expected > 0 ? count * StrictMath.log(count / expected) : 0;
  }

  /** A rate that rests on n edges is worth telling to one part in the root of n. */
  private static double rateCost(double count) {
    return StrictMath.log1p(count) / 2;
  }

  /** The edges of one sign. */
  private static final class Sign {
    final double[] inner;
    private final double[] volumes;
    private final double[] outflows;
    private double total;
    private double loops;
    private double ownSquares;

    Sign(int communityCount) {
      inner = new double[communityCount];
      volumes = new double[communityCount];
      outflows = new double[communityCount];
    }

    void add(int community, double strength, double outflow, double linksInside, double loop) {
      total += strength / 2;
      if (community != Partition.NONE) {
        inner[community] += linksInside / 2 + loop;
        volumes[community] += strength;
        outflows[community] += outflow;
        loops += loop;
        ownSquares += strength * strength - outflow * outflow;
      }
    }

    double expected(int community) {
      return Volumes.coefficient(total)
          * (volumes[community] - outflows[community])
          * (volumes[community] + outflows[community]);
    }

    Rates rates() {
      return new Rates(
          total,
          Arrays.stream(inner).sum(),
          IntStream.range(0, inner.length).mapToDouble(this::expected).sum());
    }

    /** The model in which no node can link to itself, so that loops tell nothing. */
    Rates ofPairs() {
      Rates all = rates();
      double own = Volumes.coefficient(total) * ownSquares;
      double share = total > own ? Math.max(0, all.expected - own) / (total - own) : 0;
      return new Rates(total - loops, all.inner - loops, share * (total - loops));
    }
  }
}
