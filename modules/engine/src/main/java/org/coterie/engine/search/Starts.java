package org.coterie.engine.search;

import java.util.List;
import org.coterie.api.Effort;
import org.coterie.api.Objective;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Memory;
import org.coterie.engine.control.Parallel;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.community.Components;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;

/** Several independent searches towards a goal, as many and as long as an effort buys. */
public final class Starts {
  private static final double SWING = 0.2;

  private final Goal goal;
  private final Budget budget;
  private final Multilevel.Prelude softening;

  /** The soft starts run {@code softening} before the greedy moves of each level. */
  public Starts(Goal goal, Effort effort, Multilevel.Prelude softening) {
    this.softening = softening;
    this.goal = goal;
    this.budget = Budget.of(effort, goal);
  }

  /** The best communities, split into their connected pieces. */
  public Partition connected(Network network, long seed, Control control) {
    Memory.require(
        Math.min(starts(), control.threads()) * Multilevel.bytes(network),
        "Finding communities in this network",
        "");
    int[] labels = run(seed, control);
    Partition pieces = Components.split(network, labels, control);
    if (budget == Budget.BRIEF || pieces.count() == Partition.of(labels).count()) {
      return pieces;
    }
    // A node that was cut off from its community is better off with a neighbour than alone.
    try (Workers workers = new Workers(control)) {
      Clustering moved =
          new Multilevel(goal.fit(pieces.toArray(), workers), seed, workers)
              .moveNodes(Multilevel.Prelude.NONE, control.quiet());
      return Components.split(network, moved.copyOfLabels(), control);
    }
  }

  /** A quick search from given communities. On a small network, a fresh start competes with it. */
  public Partition from(Network network, Partition given, long seed, Control control) {
    Clustering continued =
        Multilevel.search(
            goal.level(),
            given.toArray(),
            goal.firstScore(),
            seed,
            control,
            search -> search.runQuickly(control));
    int[] labels = continued.copyOfLabels();
    if (!Budget.isLarge(goal.level())) {
      Clustering fresh = start(budget.softStarts + 1, seed, control);
      labels = fresh.totals().value() > continued.totals().value() ? fresh.copyOfLabels() : labels;
    }
    return Components.split(network, labels, control);
  }

  /** Each node's community in the best of several independent starts. */
  private int[] run(long seed, Control control) {
    int starts = starts();
    if (starts == 1) {
      return start(0, seed, control).copyOfLabels();
    }
    int[][] labels = new int[starts][];
    double[] values = new double[starts];
    List<Control> shares = control.shares(starts);
    Parallel.forEach(
        starts,
        control,
        index -> {
          Clustering found = start(index, seed, shares.get(index));
          labels[index] = found.copyOfLabels();
          values[index] = found.totals().value();
          shares.get(index).progress(1);
        });
    int best = 0;
    for (int index = 1; index < starts; index++) {
      best = values[index] > values[best] ? index : best;
    }
    return labels[best];
  }

  private int starts() {
    // Label propagation scores highest with one community, so its best start would be its worst.
    return goal.objective() == Objective.LABEL_PROPAGATION
        ? 1
        : budget.softStarts + budget.greedyStarts;
  }

  private Clustering start(int index, long seed, Control control) {
    Randomness seeds = new Randomness(Randomness.mix(seed, index));
    boolean soft = index < budget.softStarts;
    Multilevel.Prelude prelude = soft ? softening : Multilevel.Prelude.NONE;
    try (Workers workers = new Workers(control)) {
      Multilevel search =
          new Multilevel(
              Clustering.singletons(goal.level(), goal.firstScore()), seeds.nextLong(), workers);
      if (goal.objective() == Objective.LABEL_PROPAGATION) {
        return search.moveNodes(prelude, control);
      }
      if (goal.objective() == Objective.HOFMAN_WIGGINS) {
        int[] byModularity = search.run(prelude, 1, 1, control.quiet()).copyOfLabels();
        search = new Multilevel(goal.fit(byModularity, workers), seeds.nextLong(), workers);
      }
      if (budget == Budget.BRIEF) {
        return search.runBriefly(control);
      }
      if (soft) {
        search.run(prelude, budget.softRounds, budget.patience, control.quiet());
      }
      // Other starts stay plain, so that the best is taken from unlike searches.
      int detours = index == budget.softStarts ? budget.detours : 0;
      for (int round = 0; round < detours; round++) {
        Control step = control.part(round / (double) budget.rounds, (round + 1.0) / budget.rounds);
        search.detour(detourGoal(round).firstScore(), step);
      }
      Control rest = control.part(detours / (double) budget.rounds, 1);
      return search.run(Multilevel.Prelude.NONE, budget.rounds - detours, budget.patience, rest);
    }
  }

  /**
   * Early merges are hard to undo, so the first third of the detours look for finer communities.
   * The rest swing about the resolution, which shakes marginal parts loose.
   */
  private Goal detourGoal(int round) {
    double factor = round < budget.detours / 3 ? 2 : 1 + (round % 2 == 0 ? SWING : -SWING);
    return goal.with(goal.objective(), factor * goal.resolution());
  }
}
