package org.coterie.engine.search;

import java.util.Arrays;
import java.util.function.Function;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.network.Network;

/**
 * One search for the communities that maximise a {@link Score}. A round moves nodes, splits the
 * communities into pieces, makes each piece a node, and repeats on that smaller network. It takes
 * time and memory linear in the edges. The result depends on the seed and not on the threads.
 */
public final class Multilevel {
  /**
   * If refinement leaves more pieces than this share of the nodes, a level is not worth its cost.
   */
  private static final double MAX_PIECE_SHARE = 0.95;

  /** In a brief search, coarser levels take over once a pass moves only this share of the nodes. */
  private static final double FEW_MOVES = 0.1;

  /** If a cycle ends by moving this share of the nodes, another will gain enough to be worth it. */
  private static final double MANY_MOVES = 0.05;

  private static final double NEGLIGIBLE_SHARE = 0.001;
  private static final int QUICK_ROUNDS = 3;

  private final Level base;
  private final Randomness random;
  private final Workers workers;
  private Clustering clustering;

  /** The fragments of a first round would mislead the fitting of the score's parameters. */
  private boolean fitted;

  /** Takes ownership of {@code start}. */
  public Multilevel(Clustering start, long seed, Workers workers) {
    this.base = start.level();
    this.clustering = start;
    this.random = new Randomness(seed);
    this.workers = workers;
  }

  /** Runs a plan from the given labels, of which it takes ownership, on threads of its own. */
  public static Clustering search(
      Level level,
      int[] start,
      Score score,
      long seed,
      Control control,
      Function<Multilevel, Clustering> plan) {
    try (Workers workers = new Workers(control)) {
      return plan.apply(new Multilevel(Clustering.of(level, start, score, workers), seed, workers));
    }
  }

  /** About the most memory that a search takes besides the network, in bytes. */
  public static double bytes(Network network) {
    return (network.isWeighted() ? 28.0 : 20.0) * network.edgeCount() + 100.0 * network.nodeCount();
  }

  /**
   * Runs rounds, each from the best communities so far, and ends with moves of single nodes.
   *
   * @param patience stops after this many rounds in a row that gained nothing worth having
   */
  public Clustering run(Prelude prelude, int rounds, int patience, Control control) {
    double best = Double.NEGATIVE_INFINITY;
    int idle = 0;
    for (int round = 0; round < rounds && idle < patience; round++) {
      int[] before = clustering.copyOfLabels();
      Score scoreBefore = clustering.totals().score();
      Control step = control.part(round / (rounds + 0.2), (round + 1) / (rounds + 0.2));
      int moves = settle(prelude, step.part(0, 0.5));
      if (round > 0 && moves <= negligible(base)) {
        return clustering;
      }
      climb(prelude, step.part(0.5, 1));
      double value = clustering.totals().value();
      idle = value > best + 1e-6 * base.totalWeight() ? 0 : idle + 1;
      if (value < best) {
        clustering = Clustering.of(base, before, scoreBefore, workers);
      }
      best = Math.max(best, value);
    }
    moveNodes(Prelude.NONE, control.part(rounds / (rounds + 0.2), 1));
    clustering.refit();
    return clustering;
  }

  /** Runs a few rounds, or on a large network a brief search. */
  public Clustering runQuickly(Control control) {
    return Budget.isLarge(base) ? runBriefly(control) : run(Prelude.NONE, QUICK_ROUNDS, 1, control);
  }

  /** Runs one cycle, and a second only if the first left many nodes misplaced. */
  public Clustering runBriefly(Control control) {
    if (cycle(control.part(0, 0.8)) > MANY_MOVES * base.nodeCount()) {
      cycle(control.part(0.8, 1));
    }
    return clustering;
  }

  /** Runs one round under another score, and keeps what comes of it whatever its value. */
  public void detour(Score other, Control control) {
    Score own = clustering.totals().score();
    clustering.rescore(other);
    settle(Prelude.NONE, control.part(0, 0.5));
    climb(Prelude.NONE, control.part(0.5, 1));
    clustering.rescore(own);
  }

  /** Only moves single nodes, which is all that label propagation may do. */
  public Clustering moveNodes(Prelude prelude, Control control) {
    prelude.shake(clustering, random, workers, control);
    new LocalMoving(clustering, random, workers, control).run();
    return clustering;
  }

  /** Only mends borders: no community is founded, and none shrinks below {@code leastSize}. */
  public Clustering moveBorders(int leastSize, Control control) {
    new LocalMoving(clustering, random, workers, control).keeping(leastSize).run();
    return clustering;
  }

  /**
   * Makes whole communities the nodes of each coarser level, and moves nodes again at each level on
   * the way back. That gains about as much as a second round, for much less work. Returns the
   * number of moves that the input's nodes made at the end.
   */
  private int cycle(Control control) {
    Level level = clustering.level();
    new LocalMoving(clustering, random, workers, control.part(0, 0.4)).runBriefly(FEW_MOVES);
    Groups communities = new Groups(clustering.copyOfLabels());
    if (communities.count() == level.nodeCount()) {
      clustering.refit();
      return 0;
    }
    Level coarser = Aggregation.of(level, communities, workers, control);
    clustering = clustering.on(coarser, communities.firstMembers());
    cycle(control.part(0.55, 0.8));
    clustering = clustering.on(level, communities.groupOfNode());
    return new LocalMoving(clustering, random, workers, control.part(0.8, 1)).runBriefly(0);
  }

  /** Returns the number of moves. */
  private int settle(Prelude prelude, Control control) {
    prelude.shake(clustering, random, workers, control);
    int moves = new LocalMoving(clustering, random, workers, control).run();
    if (fitted) {
      clustering.refit();
    }
    return moves;
  }

  /** Settles each coarser level in turn, and brings the communities back to the input's nodes. */
  private void climb(Prelude prelude, Control control) {
    int[] nodeAtLevel = new int[base.nodeCount()];
    Arrays.setAll(nodeAtLevel, node -> node);
    // The first level is most of the work.
    for (Control step = control.part(0, 0.8); coarsen(nodeAtLevel, step); step = control.quiet()) {
      settle(prelude, control.quiet());
    }
    clustering = clustering.on(base, nodeAtLevel);
    clustering.refit();
    fitted = true;
  }

  /** Goes one level up, unless every node is alone, or on a large level nearly every one. */
  private boolean coarsen(int[] nodeAtLevel, Control control) {
    Level level = clustering.level();
    Groups communities = new Groups(clustering.copyOfLabels());
    if (level.nodeCount() - communities.count() <= Math.max(0, negligible(level))) {
      return false;
    }
    Groups pieces = Refinement.pieces(clustering, communities, random.nextLong(), workers, control);
    if (level.nodeCount() - pieces.count() <= (1 - MAX_PIECE_SHARE) * level.linkedNodeCount()) {
      pieces = communities;
    }
    control.progress(0.5);
    follow(nodeAtLevel, pieces.groupOfNode());
    Level coarser = Aggregation.of(level, pieces, workers, control);
    control.progress(1);
    clustering = clustering.on(coarser, pieces.firstMembers());
    return true;
  }

  /**
   * So many nodes are not worth another pass over a large level. That holds for a likelihood, which
   * settles at once; modularity goes on creeping up, and for it this is negative.
   */
  private double negligible(Level level) {
    boolean settles = clustering.totals().score().isLikelihood() && Budget.isLarge(level);
    return settles ? NEGLIGIBLE_SHARE * level.linkedNodeCount() : -1;
  }

  private static void follow(int[] nodeAtLevel, int[] pieceOfNode) {
    for (int node = 0; node < nodeAtLevel.length; node++) {
      nodeAtLevel[node] = pieceOfNode[nodeAtLevel[node]];
    }
  }

  /** A step before the greedy moves of each level, which may leave a local optimum. */
  @FunctionalInterface
  public interface Prelude {
    /** Does nothing. */
    Prelude NONE = (clustering, random, workers, control) -> {};

    void shake(Clustering clustering, Randomness random, Workers workers, Control control);
  }
}
