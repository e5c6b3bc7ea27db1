package org.coterie.bench.speed;

import java.util.Locale;
import java.util.Scanner;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.scores.Agreement;
import org.coterie.engine.scores.PartitionQuality;

/**
 * The outcome of one trial.
 *
 * @param cost seconds, or bytes an edge in a trial of the heap
 */
record Figures(double cost, double modularity, double nmi, int communities) {
  static Figures of(double cost, Sample sample, Partition found) {
    return new Figures(
        cost,
        new PartitionQuality(sample.network(), found).modularity(),
        new Agreement(found, sample.truth()).nmi(),
        found.count());
  }

  static Figures parse(String line) {
    Scanner fields = new Scanner(line).useLocale(Locale.ROOT);
    return new Figures(
        fields.nextDouble(), fields.nextDouble(), fields.nextDouble(), fields.nextInt());
  }

  String line() {
    return cost + " " + modularity + " " + nmi + " " + communities;
  }
}
