package org.coterie.engine.search;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import org.coterie.engine.data.network.Links;
import org.coterie.engine.data.network.LinksBuilder;
import org.coterie.engine.data.network.Network;

/**
 * Several volumes for each node, where one strength cannot say what chance would do: positive and
 * negative, outgoing and incoming, or one for each slice of time. Chance puts inside a community
 * the sum, over the kinds of volume, of a coefficient times the square of the community's volume.
 */
public final class Volumes {
  /** A node's row links it to the kinds of volume that it has. */
  private final Links rows;

  private final double[] coefficients;

  /** Takes ownership of the coefficients. */
  public Volumes(Links rows, double[] coefficients) {
    this.rows = rows;
    this.coefficients = coefficients;
  }

  /**
   * The chance model of Gomez, Jensen and Arenas (2009) for signs, and of Leicht and Newman (2008)
   * for direction: out times in is a quarter of the squared strength less the squared outflow.
   *
   * @param negativeFactor what the negative weight that chance expects counts for
   */
  public static Volumes of(
      Network positive, Network negative, double[] outflows, double negativeFactor) {
    LinksBuilder rows = new LinksBuilder();
    int[] offsets = new int[outflows.length + 1];
    for (int node = 0; node < outflows.length; node++) {
      double[] values = {positive.strength(node), outflows[node], negative.strength(node)};
      rows.reserve(values.length);
      for (int kind = 0; kind < values.length; kind++) {
        if (values[kind] != 0) {
          rows.add(kind, values[kind]);
        }
      }
      offsets[node + 1] = rows.count();
    }
    double attraction = coefficient(positive.totalWeight());
    double repulsion = negativeFactor * coefficient(negative.totalWeight());
    return new Volumes(rows.take(0, offsets), new double[] {attraction, -attraction, -repulsion});
  }

  /** The coefficient of a volume that is the strength in edges of this total weight. */
  public static double coefficient(double totalWeight) {
    return totalWeight > 0 ? 1 / (4 * totalWeight) : 0;
  }

  /** What chance puts inside the node. */
  double expected(int node) {
    double expected = 0;
    for (int at = rows.first(node); at < rows.end(node); at++) {
      expected += coefficients[rows.neighbour(at)] * rows.weight(at) * rows.weight(at);
    }
    return expected;
  }

  /** The volumes of the next level, in which each group is one node. */
  Volumes summed(Groups groups) {
    WeightSums sums = new WeightSums();
    LinksBuilder summed = new LinksBuilder();
    int[] offsets = new int[groups.count() + 1];
    for (int group = 0; group < groups.count(); group++) {
      for (int position = groups.first(group); position < groups.end(group); position++) {
        int node = groups.member(position);
        for (int at = rows.first(node); at < rows.end(node); at++) {
          sums.add(rows.neighbour(at), rows.weight(at));
        }
      }
      sums.emptyInto(summed, -1);
      offsets[group + 1] = summed.count();
    }
    return new Volumes(summed.take(0, offsets), coefficients);
  }

  /** The volumes of communities. They are sparse, since most have few of the kinds. */
  final class Sums {
    private final Long2DoubleOpenHashMap sums = new Long2DoubleOpenHashMap();

    /** How much more weight chance would put inside the community, with this share of the node. */
    double growth(int community, int node, double share) {
      double growth = 0;
      for (int at = rows.first(node); at < rows.end(node); at++) {
        double added = share * rows.weight(at);
        growth +=
            coefficients[rows.neighbour(at)] * added * (added + 2 * sums.get(key(community, at)));
      }
      return growth;
    }

    void add(int community, int node, double share) {
      for (int at = rows.first(node); at < rows.end(node); at++) {
        double added = share * rows.weight(at);
        if (sums.addTo(key(community, at), added) == -added) {
          sums.remove(key(community, at));
        }
      }
    }

    private long key(int community, int at) {
      return (long) community * coefficients.length + rows.neighbour(at);
    }
  }
}
