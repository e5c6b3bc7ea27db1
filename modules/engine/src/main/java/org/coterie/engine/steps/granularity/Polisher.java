package org.coterie.engine.steps.granularity;

import java.util.Arrays;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.community.Components;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.search.Clustering;
import org.coterie.engine.search.Level;
import org.coterie.engine.search.Multilevel;
import org.coterie.engine.search.PottsScore;
import org.coterie.engine.search.Score;
import org.coterie.engine.search.Workers;

/** Mends the borders that greedy merging drew, keeping the number of groups. */
final class Polisher {
  private static final int ATTEMPTS = 3;
  private static final double MIN_GAIN = 1e-6;

  private Polisher() {}

  /** Moves units between groups. The groups stay connected, and no smaller than the minimum. */
  static Partition polish(Units units, Partition start, int minSize, Control control) {
    // At a lower resolution, the moves would drain one group into another.
    double resolution = units.grouped(start).resolution();
    Level level = units.level(resolution);
    Score score = PottsScore.modularity(resolution);
    Partition best = start;
    try (Workers workers = new Workers(control)) {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        Clustering clustering = Clustering.of(level, labels(best), score, workers);
        double before = clustering.totals().value();
        int[] moved =
            new Multilevel(clustering, attempt, workers)
                .moveBorders(minSize, control)
                .copyOfLabels();
        Arrays.setAll(
            moved,
            unit -> start.communityOf(unit) == Partition.NONE ? Partition.NONE : moved[unit]);
        Partition pieces = Components.split(units.positive(), moved);
        pieces = pieces.merged(Merger.fold(units.grouped(pieces), minSize, control));
        pieces = pieces.merged(Merger.down(units.grouped(pieces), start.count(), control));
        if (pieces.count() != start.count()
            || Clustering.of(level, labels(pieces), score, workers).totals().value()
                <= before + MIN_GAIN) {
          break;
        }
        best = pieces;
      }
    }
    return best;
  }

  /** The units with no group share a label of their own, and are fenced off from the rest. */
  private static int[] labels(Partition groups) {
    return Arrays.stream(groups.toArray())
        .map(group -> group == Partition.NONE ? groups.count() : group)
        .toArray();
  }
}
