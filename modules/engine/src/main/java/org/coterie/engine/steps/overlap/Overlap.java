package org.coterie.engine.steps.overlap;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.Cover;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.WeightSums;

/**
 * Lets nodes join communities besides their main one. A member of k communities would divide its
 * inner edges evenly among them, while a stray edge goes where those of its unshared fellows go.
 * Each node takes the likeliest set of communities, and how common each k is, is learnt from the
 * network: where few nodes overlap, it takes strong evidence. Time is linear in the edges.
 */
public final class Overlap {
  /** The most communities that a node can be in. */
  public static final int MOST = 16;

  /** Two sweeps find nearly all; up to this many edges, two more cost no time worth saving. */
  private static final int FEW_EDGES = 100_000;

  /** Before the first sweep, each further community is taken to be this much rarer. */
  private static final double FIRST_ODDS = 0.1;

  private final Partition main;
  private final int limit;
  private final double minRatio;
  private final int[][] memberships;
  private final Ties ties;

  /** Per community: its share of the ends of all edges. */
  private final double[] volumes;

  /** Per number of communities: the log of how common it is, relative to one. */
  private final double[] priors;

  /** Where the stray edges of the present community's unshared members go. */
  private final WeightSums fellowStrays;

  private double fellowEdges;
  private double fellowsInside;

  private Overlap(Network network, Partition main, int limit, double minRatio) {
    this.main = main;
    this.limit = Math.min(limit, main.count());
    this.minRatio = minRatio;
    memberships = new int[main.nodeCount()][];
    Arrays.fill(memberships, new int[0]);
    ties = new Ties(network, main, memberships);
    volumes = new double[main.count()];
    for (int community = 0; community < main.count(); community++) {
      int[] alone = {community};
      for (int node : main.members(community)) {
        memberships[node] = alone;
        volumes[community] += network.degree(node) / Math.max(1, 2.0 * network.edgeCount());
      }
    }
    priors = new double[this.limit + 1];
    Arrays.setAll(priors, count -> (count - 1) * FastMath.log(FIRST_ODDS));
    fellowStrays = new WeightSums();
  }

  /** The main communities stay as they are. */
  public static Cover find(Network network, Partition main, Control control) {
    return find(network, main, MOST, 0, control);
  }

  /**
   * Gives a node at most {@code limit} communities, and only those to which it is tied at least
   * {@code minRatio} times as much as to its main one.
   */
  public static Cover find(
      Network network, Partition main, int limit, double minRatio, Control control) {
    Overlap overlap = new Overlap(network, main, limit, minRatio);
    int sweeps = network.edgeCount() <= FEW_EDGES ? 4 : 2;
    for (int sweep = 0; sweep < sweeps && overlap.limit > 1; sweep++) {
      control.progress((double) sweep / sweeps);
      if (!overlap.sweep(control)) {
        break;
      }
    }
    return Cover.of(overlap.memberships);
  }

  /** Returns whether any node's number of communities changed. */
  private boolean sweep(Control control) {
    boolean changed = false;
    int[] tally = new int[limit + 1];
    for (int community = 0; community < main.count(); community++) {
      int[] torn = survey(main.members(community), control);
      // All at once, since each is judged against the same count of its fellows' edges.
      int[][] chosen = new int[torn.length][];
      for (int index = 0; index < torn.length; index++) {
        control.poll(index);
        chosen[index] = likeliest(torn[index]);
      }
      tally[1] += main.size(community) - torn.length;
      for (int index = 0; index < torn.length; index++) {
        changed |= chosen[index].length != memberships[torn[index]].length;
        ties.assign(torn[index], chosen[index]);
        tally[chosen[index].length]++;
      }
    }
    // The first guess still counts, as a few nodes would.
    Arrays.setAll(
        priors,
        count ->
            FastMath.log(
                (tally[count] + StrictMath.pow(FIRST_ODDS, count - 2))
                    / (tally[1] + 1 / FIRST_ODDS)));
    return changed;
  }

  /** Counts the edges of the unshared members, and returns the members that could be shared. */
  private int[] survey(int[] members, Control control) {
    IntArrayList torn = new IntArrayList();
    fellowStrays.clear();
    fellowEdges = 0;
    fellowsInside = 0;
    for (int node : members) {
      control.poll(node);
      boolean isTorn = memberships[node].length > 1;
      if (!isTorn) {
        ties.measure(node, memberships[node]);
        fellowEdges += ties.total();
        fellowsInside += ties.explained();
        for (int index = 0; index < ties.count(); index++) {
          int other = ties.community(index);
          fellowStrays.add(other, ties.positive(other));
          isTorn |= ties.positive(other) > 1;
        }
      }
      if (isTorn) {
        torn.add(node);
      }
    }
    return torn.toIntArray();
  }

  /** Adds the best further community again and again, and keeps the likeliest of these sets. */
  private int[] likeliest(int node) {
    int[] held = {main.communityOf(node)};
    ties.measure(node, held);
    double atHome = ties.explained();
    int[] candidates = ties.communitiesAbove(1);
    double[] lifts = lifts(node, candidates);
    int[] best = held;
    double bestOdds = 0;
    int[] taken = new int[limit];
    double[] edges = new double[limit];
    double choices = 0;
    for (int count = 2; count <= limit; count++) {
      double mostGain = 0;
      for (int index = 0; index < candidates.length; index++) {
        double tied = ties.to(candidates[index]);
        double gain = tied > 1 && tied >= minRatio * atHome ? gain(tied, lifts[index], count) : 0;
        if (gain > mostGain) {
          mostGain = gain;
          taken[count - 1] = index;
          edges[count - 1] = tied;
        }
      }
      if (mostGain == 0) {
        break;
      }
      held = Arrays.copyOf(held, count);
      held[count - 1] = candidates[taken[count - 1]];
      // Before the evidence, this set is one guess among all those of its size.
      choices += FastMath.log((main.count() - count + 1.0) / (count - 1));
      double odds = priors[count] - choices - atHome * FastMath.log(count);
      for (int index = 1; index < count; index++) {
        odds += gain(edges[index], lifts[taken[index]], count);
      }
      if (odds > bestOdds) {
        best = held;
        bestOdds = odds;
      }
      if (count > candidates.length) {
        break;
      }
      ties.measure(node, held);
    }
    return best;
  }

  /**
   * How many times as often a member's edge enters each community as a stray one does. The node's
   * own edges, which {@link #ties} holds, are left out, or it would excuse itself.
   */
  private double[] lifts(int node, int[] candidates) {
    int counted = memberships[node].length == 1 ? 1 : 0;
    double edges = fellowEdges - counted * ties.total();
    double inside = (fellowsInside - counted * ties.explained() + 1) / (edges + 2);
    double[] lifts = new double[candidates.length];
    for (int index = 0; index < lifts.length; index++) {
      int other = candidates[index];
      // One more stray edge, as if strays spread evenly, steadies the rate of a small community.
      double even = (1 - inside) * volumes[other] / (1 - volumes[main.communityOf(node)]);
      double strays = fellowStrays.sum(other) - counted * ties.positive(other);
      lifts[index] = inside * (edges + 1 / even) / (strays + 1);
    }
    return lifts;
  }

  /** The log odds that these edges give for a membership that is one of {@code count}. */
  private static double gain(double edges, double lift, int count) {
    return edges * FastMath.log(1 + lift / count);
  }
}
