package org.coterie.engine.search;

import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.network.Links;

/**
 * Moves nodes to the neighbouring community that raises the objective most, until none gains. A
 * node is visited again only after a neighbour has moved.
 *
 * <p>Nodes are taken in batches that depend only on the network. Threads propose moves against the
 * state at the start of a batch; one thread then makes, in order, those that still gain. So the
 * objective never falls, and the number of threads cannot change the result. That thread reads a
 * node's links again only if a neighbour is in the same batch.
 */
final class LocalMoving {
  private static final int STAY = -1;
  private static final int LEAVE = -2;

  private static final byte UNSETTLED = 0;
  private static final byte SETTLED = 1;
  private static final byte IN_BATCH = 2;

  /** A gain below this share of the node's strength is rounding. */
  private static final double MIN_GAIN = 1e-9;

  private static final int MAX_PASSES = 100;

  /** On a dense level, a few moves unsettle every node, and the passes gain little for long. */
  private static final int MAX_LINKS_PER_MOVE = 5000;

  /** A smaller level takes one node at a time. */
  private static final int MIN_PARALLEL_LINKS = 1 << 17;

  private static final int BATCHES_PER_PASS = 48;
  private static final int MIN_BATCH_LINKS = 1 << 14;
  private static final int MAX_BATCH_LINKS = 1 << 17;
  private static final int LINKS_PER_TASK = 1 << 11;

  /** On a large level, this many consecutive nodes stay together in the order, for the cache. */
  private static final int RUN_LENGTH = 16;

  private final Clustering clustering;
  private final Level level;
  private final Totals totals;
  private final Workers workers;
  private final Control control;
  private final long tieSeed;
  private final int runLength;
  private final int[] runOrder;

  private final byte[] states;
  private final int batchLinks;
  private final int[] batch;
  private final int[] proposals;

  // For each proposal, the weight of the node's links; NaN if a move in its batch may change that.
  private final double[] weightsToOwn;
  private final double[] weightsToTarget;

  private int moves;
  private long linksRead;

  /** Above 0, no community shrinks below this size, and none is founded. */
  private int leastSize;

  LocalMoving(Clustering clustering, Randomness random, Workers workers, Control control) {
    this.clustering = clustering;
    this.level = clustering.level();
    this.totals = clustering.totals();
    this.workers = workers;
    this.control = control;
    boolean parallel = level.linkCount() >= MIN_PARALLEL_LINKS;
    tieSeed = random.nextLong();
    runLength = Math.max(1, Math.min(RUN_LENGTH, level.nodeCount() >> 12));
    runOrder = random.permutation((level.nodeCount() + runLength - 1) / runLength);
    states = new byte[level.nodeCount()];
    batchLinks =
        parallel
            ? Math.max(
                MIN_BATCH_LINKS, Math.min(MAX_BATCH_LINKS, level.linkCount() / BATCHES_PER_PASS))
            : 1;
    batch = new int[Math.min(level.nodeCount(), batchLinks + runLength)];
    proposals = new int[batch.length];
    weightsToOwn = new double[batch.length];
    weightsToTarget = new double[batch.length];
  }

  LocalMoving keeping(int size) {
    leastSize = size;
    return this;
  }

  /** Returns the number of moves. */
  int run() {
    return runUntil(0, Double.POSITIVE_INFINITY);
  }

  /** Stops after a pass that moves at most this share of the nodes, or too few for its work. */
  int runBriefly(double share) {
    return runUntil(share, batchLinks > 1 ? MAX_LINKS_PER_MOVE : Double.POSITIVE_INFINITY);
  }

  private int runUntil(double share, double linksPerMove) {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      int before = moves;
      linksRead = 0;
      int run = 0;
      while (run < runOrder.length) {
        run = moveBatch(run);
        if (batchLinks > 1) {
          // Each pass takes about half as long as the one before.
          control.progress(1 - Math.scalb(1 - 0.5 * run / runOrder.length, -pass));
        }
      }
      if (moves - before <= Math.max(share * level.nodeCount(), linksRead / linksPerMove)) {
        break;
      }
    }
    return moves;
  }

  /** Takes a batch of unsettled nodes from the given run on, and returns the run after it. */
  private int moveBatch(int firstRun) {
    control.checkCancelled();
    int count = 0;
    int links = 0;
    int run = firstRun;
    while (run < runOrder.length && links < batchLinks) {
      int first = runOrder[run++] * runLength;
      for (int node = first; node < Math.min(states.length, first + runLength); node++) {
        if (states[node] == UNSETTLED) {
          states[node] = IN_BATCH;
          batch[count++] = node;
          links += 1 + level.degree(node);
        }
      }
    }
    linksRead += links;
    if (links <= 2 * LINKS_PER_TASK) {
      moveInTurn(count);
    } else {
      workers.forRanges(count, 1 + count / (links / LINKS_PER_TASK), this::proposeAll);
      commitAll(count);
    }
    return run;
  }

  private void moveInTurn(int count) {
    settleBatch(count);
    WeightSums sums = workers.sums();
    for (int index = 0; index < count; index++) {
      proposals[index] = propose(batch[index], sums);
      sums.clear();
      weightsToOwn[index] = Double.NaN;
      commit(index);
    }
  }

  private void settleBatch(int count) {
    for (int index = 0; index < count; index++) {
      states[batch[index]] = SETTLED;
    }
  }

  private void proposeAll(int from, int to, WeightSums sums) {
    for (int index = from; index < to; index++) {
      if ((index - from) % Prefetch.NODES == 0) {
        sums.prefetch.moves(clustering, batch, index, to);
      }
      int node = batch[index];
      int target = propose(node, sums);
      proposals[index] = target;
      if (target != STAY) {
        boolean certain = target != LEAVE && unsettleOutsideBatch(node, target);
        weightsToOwn[index] = certain ? sums.sum(clustering.label(node)) : Double.NaN;
        weightsToTarget[index] = certain ? sums.sum(target) : Double.NaN;
      }
      sums.clear();
    }
  }

  /**
   * Does on any thread what {@link #recount} would do on one, but gives up, with false, at a
   * neighbour in the batch. Threads only ever write the same value, so their order does not count.
   */
  private boolean unsettleOutsideBatch(int node, int target) {
    Links links = level.linksOf(node);
    for (int link = links.first(node), end = links.end(node); link < end; link++) {
      int neighbour = links.neighbour(link);
      int state = states[neighbour];
      if (state == IN_BATCH) {
        return false;
      }
      if (state == SETTLED && (clustering.label(neighbour) != target || links.weight(link) < 0)) {
        states[neighbour] = UNSETTLED;
      }
    }
    return true;
  }

  private void commitAll(int count) {
    settleBatch(count);
    Prefetch prefetch = workers.sums().prefetch;
    for (int index = 0; index < count; index++) {
      if (index % Prefetch.NODES == 0) {
        prefetch.totals(totals, proposals, index, Math.min(count, index + Prefetch.NODES));
      }
      commit(index);
    }
  }

  /** Leaves the node's links in {@code sums}. */
  private int propose(int node, WeightSums sums) {
    clustering.sumLinks(node, sums);
    int own = clustering.label(node);
    double alone = totals.alone(node);
    double best = gainOfStaying(node, sums.sum(own));
    int target = STAY;
    if (alone > best && leastSize == 0) {
      best = alone;
      target = LEAVE;
    }
    double needed = totals.weightNeeded(node, best - alone);
    int count = sums.count();
    if (needed < 1 && Prefetch.pays(level)) {
      // Even a single link may win, so nearly every community will be scored.
      sums.prefetch.totals(totals, sums);
    }
    for (int index = 0; index < count; index++) {
      double weight = sums.sumAt(index);
      if (weight >= needed && sums.label(index) != own) {
        int community = sums.label(index);
        double gain = totals.change(community, node, weight, 1);
        if (gain > best || (gain == best && target >= 0 && winsTie(node, community, target))) {
          best = gain;
          target = community;
        }
      }
    }
    return target;
  }

  /** What another community must beat. */
  private double gainOfStaying(int node, double weightToOwn) {
    return MIN_GAIN * level.strength(node)
        - totals.change(clustering.label(node), node, weightToOwn, -1);
  }

  private boolean winsTie(int node, int community, int rival) {
    return Randomness.mix(tieSeed + node, community) > Randomness.mix(tieSeed + node, rival);
  }

  private void commit(int index) {
    int node = batch[index];
    int proposal = proposals[index];
    if (proposal == STAY
        || totals.size(clustering.label(node)) - level.size(node)
            < (proposal == LEAVE ? 1 : leastSize)) {
      return;
    }
    int target = proposal == LEAVE ? clustering.emptyLabel() : proposal;
    if (Double.isNaN(weightsToOwn[index])) {
      recount(index, target);
    }
    double weightToOwn = weightsToOwn[index];
    double weightToTarget = weightsToTarget[index];
    double gain = totals.change(target, node, weightToTarget, 1);
    if (gain > gainOfStaying(node, weightToOwn) && (weightToTarget > 0 || proposal == LEAVE)) {
      clustering.move(node, target, weightToOwn, weightToTarget);
      moves++;
    } else {
      states[node] = UNSETTLED;
    }
  }

  /** Weighs the node's links as they are now, and unsettles the neighbours that it may draw. */
  private void recount(int index, int target) {
    int node = batch[index];
    int own = clustering.label(node);
    Links links = level.linksOf(node);
    double weightToOwn = 0;
    double weightToTarget = 0;
    for (int link = links.first(node), end = links.end(node); link < end; link++) {
      int neighbour = links.neighbour(link);
      int label = clustering.label(neighbour);
      double weight = links.weight(link);
      int inTarget = FastMath.equal(label, target);
      weightToTarget += inTarget * weight;
      weightToOwn += FastMath.equal(label, own) * weight;
      states[neighbour] &= (byte) (weight > 0 ? inTarget : UNSETTLED);
    }
    weightsToOwn[index] = weightToOwn;
    weightsToTarget[index] = weightToTarget;
  }
}
