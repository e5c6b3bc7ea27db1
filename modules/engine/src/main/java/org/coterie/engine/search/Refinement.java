package org.coterie.engine.search;

import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;

/**
 * Splits each community into connected pieces, as Leiden does (Traag, Waltman and van Eck, 2019),
 * so that the next level can move part of a community. Each node that is still alone joins the best
 * adjacent piece of its own community. Communities are independent, so they run in parallel.
 */
final class Refinement {
  private static final int TASKS = 256;

  /** In a large community, up to this many members stay together in the order, for the cache. */
  private static final int RUN_LENGTH = 16;

  private static final int MIN_RUNS = 64;

  private final Level level;
  private final Score score;
  private final Groups communities;
  private final long seed;
  private final Control control;

  /**
   * A piece is named by the position of its first node in {@link #communities}. A neighbour's piece
   * may be changing on another thread, but it stays within its own community's positions.
   */
  private final int[] pieceOfNode;

  private Refinement(Clustering clustering, Groups communities, long seed, Control control) {
    this.level = clustering.level();
    this.score = clustering.totals().score();
    this.communities = communities;
    this.seed = seed;
    this.control = control;
    pieceOfNode = new int[level.nodeCount()];
    for (int position = 0; position < pieceOfNode.length; position++) {
      pieceOfNode[communities.member(position)] = position;
    }
  }

  static Groups pieces(
      Clustering clustering, Groups communities, long seed, Workers workers, Control control) {
    Refinement refinement = new Refinement(clustering, communities, seed, control);
    int tasks = Math.min(TASKS, 1 + clustering.level().linkCount() / Aggregation.LINKS_PER_TASK);
    workers.forRanges(communities.count(), 1 + communities.count() / tasks, refinement::splitAll);
    return new Groups(refinement.pieceOfNode);
  }

  private void splitAll(int from, int to, WeightSums sums) {
    for (int community = from; community < to; community++) {
      if (communities.end(community) - communities.first(community) > 1) {
        split(community, sums);
      }
    }
  }

  private void split(int community, WeightSums sums) {
    int first = communities.first(community);
    int count = communities.end(community) - first;
    // A small community stays in the cache as a whole; in a large one, each run is read in its
    // turn.
    boolean small = count <= RUN_LENGTH * MIN_RUNS;
    for (int ahead = first; small && ahead < first + count; ahead += Prefetch.NODES) {
      sums.prefetch.links(level, communities.members(), ahead, first + count, pieceOfNode);
    }
    Totals pieces = startAlone(first, count);
    int run = Math.min(RUN_LENGTH, 1 + count / MIN_RUNS);
    int runs = (count + run - 1) / run;
    for (int index : new Randomness(Randomness.mix(seed, community)).permutation(runs)) {
      control.poll(index + 1);
      if (!small) {
        sums.prefetch.links(
            level, communities.members(), first + index * run, first + count, pieceOfNode);
      }
      for (int piece = index * run; piece < Math.min(count, (index + 1) * run); piece++) {
        join(piece, first, count, pieces, sums);
      }
    }
  }

  private Totals startAlone(int first, int count) {
    Totals pieces = new Totals(level, count, score);
    for (int piece = 0; piece < count; piece++) {
      pieces.add(piece, communities.member(first + piece), 0, 1);
    }
    return pieces;
  }

  private void join(int own, int first, int count, Totals pieces, WeightSums sums) {
    int node = communities.member(first + own);
    if (pieces.size(own) != level.size(node)) {
      return;
    }
    sums.addLinks(level, node, pieceOfNode);
    double best = pieces.alone(node);
    int target = -1;
    for (int index = 0; index < sums.count(); index++) {
      int piece = sums.label(index) - first;
      if (piece >= 0 && piece < count && sums.sumAt(index) > 0) {
        double gain = pieces.change(piece, node, sums.sumAt(index), 1);
        if (gain > best) {
          best = gain;
          target = piece;
        }
      }
    }
    if (target >= 0) {
      pieces.add(target, node, sums.sum(first + target), 1);
      pieceOfNode[node] = first + target;
    }
    sums.clear();
  }
}
