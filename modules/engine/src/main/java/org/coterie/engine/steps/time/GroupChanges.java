package org.coterie.engine.steps.time;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.Clustering;
import org.coterie.engine.search.Level;
import org.coterie.engine.search.Multilevel;
import org.coterie.engine.search.PottsScore;
import org.coterie.engine.search.Volumes;
import org.coterie.engine.search.WeightSums;

/**
 * Tests one slice's communities for splits and merges. Ties charge for every node that changes, and
 * so hide the changes that a whole group makes together. Here a merge costs one fee, and a split
 * also what it takes to say which members are in which part.
 */
final class GroupChanges {
  /** The lowest rate between communities counts as this many expected edges of the slice. */
  private static final double BORROWED = 5;

  private final Network network;
  private final double leastOutside;
  private final double dispersion;

  /** The nats to say that something happens, and to whom, among all slices. */
  private final double fee;

  GroupChanges(Network network, double leastOutside, double dispersion, double fee) {
    this.network = network;
    this.leastOutside = leastOutside;
    this.dispersion = dispersion;
    this.fee = fee;
  }

  /** A merge of communities whose nodes are {@code lasting} pays for the split that undoes it. */
  Partition apply(
      Partition given, double resolution, IntPredicate lasting, long seed, Control control) {
    Clustering parts =
        Multilevel.search(
            Level.of(network).within(given.toArray()),
            Partition.singletons(given.nodeCount()).toArray(),
            PottsScore.modularity(resolution),
            seed,
            control,
            search -> search.runQuickly(control));
    return merged(split(given, Partition.of(parts.copyOfLabels())), lasting);
  }

  private Partition split(Partition given, Partition parts) {
    Sums before = new Sums(given);
    Sums after = new Sums(parts);
    double outside = before.outside(0, 0);
    double[] gains = new double[given.count()];
    Arrays.setAll(gains, whole -> fee - before.worth(whole, outside) - orders(given.size(whole)));
    for (int part = 0; part < parts.count(); part++) {
      gains[given.communityOf(parts.firstMember(part))] +=
          after.worth(part, outside) + orders(parts.size(part)) - fee;
    }
    return Partition.of(
        given.nodeCount(),
        node ->
            gains[given.communityOf(node)] > 0
                ? given.count() + parts.communityOf(node)
                : given.communityOf(node));
  }

  /** Joins the pairs that gain most, and then looks again. */
  private Partition merged(Partition given, IntPredicate lasting) {
    Sums sums = new Sums(given);
    int[] partners = IntStream.range(0, given.count()).toArray();
    WeightSums between = new WeightSums();
    for (int one = 0; one < given.count(); one++) {
      for (int node : given.members(one)) {
        for (int link = network.firstLink(node); link < network.endLink(node); link++) {
          between.add(given.communityOf(network.neighbour(link)), network.weight(link));
        }
      }
      double best = fee;
      for (int index = 0; index < between.count(); index++) {
        int other = between.label(index);
        double gain = other == one ? 0 : sums.gainOfMerging(one, other, between.sum(other));
        if (lasting.test(given.firstMember(one)) && lasting.test(given.firstMember(other))) {
          gain -=
              orders(given.size(one) + given.size(other))
                  - orders(given.size(one))
                  - orders(given.size(other));
        }
        if (gain > best) {
          best = gain;
          partners[one] = other;
        }
      }
      between.clear();
    }
    Partition pairs =
        Partition.of(
            given.count(),
            one -> partners[partners[one]] == one ? Math.min(one, partners[one]) : one);
    return pairs.count() == given.count() ? given : merged(given.merged(pairs), lasting);
  }

  /** That of a whole, less those of its parts, is what it takes to sort its members into them. */
  private static double orders(int size) {
    return FastMath.logFactorial(size);
  }

  /** The weight inside each community, and what chance would put there. */
  private final class Sums {
    private final double[] inner;
    private final double[] volumes;
    private final double between;
    private final double expectedBetween;

    Sums(Partition partition) {
      inner = new double[partition.count()];
      volumes = new double[partition.count()];
      network.forEachEdge(
          (one, other, weight) -> {
            int own = partition.communityOf(one);
            volumes[own] += weight;
            volumes[partition.communityOf(other)] += weight;
            inner[own] += own == partition.communityOf(other) ? weight : 0;
          });
      between = network.totalWeight() - Arrays.stream(inner).sum();
      expectedBetween =
          network.totalWeight() - Arrays.stream(volumes).map(own -> expected(own * own)).sum();
    }

    /** The rate between communities, relative to chance, leaving out some of those edges. */
    double outside(double weight, double expected) {
      return (Math.max(0, between - weight) + BORROWED * leastOutside)
          / (expectedBetween - expected + BORROWED);
    }

    /** The edges in question must not pass for the noise that they are measured against. */
    double gainOfMerging(int one, int other, double weight) {
      double outside = outside(weight, 2 * expected(volumes[one] * volumes[other]));
      return worth(inner[one] + inner[other] + weight, volumes[one] + volumes[other], outside)
          - worth(one, outside)
          - worth(other, outside);
    }

    double worth(int community, double outside) {
      return worth(inner[community], volumes[community], outside);
    }

    /** What a community's edges tell, at a rate of its own: small groups are denser than large. */
    private double worth(double weight, double volume, double outside) {
      double expected = outside * expected(volume * volume);
      return weight > expected
          ? (weight * FastMath.log(weight / expected) - weight + expected) / dispersion
          : 0;
    }

    private double expected(double productOfVolumes) {
      return Volumes.coefficient(network.totalWeight()) * productOfVolumes;
    }
  }
}
