package org.coterie.engine.papers.arcd;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.attribute.CodedColumn;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.search.WeightSums;

/**
 * The nats that knowing the communities saves in describing one column. Each community has its own
 * rates, drawn around those of all nodes: a beta for each word or tag, or a Dirichlet for a column
 * of single values. They are integrated out, so communities that know nothing save nothing.
 */
final class Savings {
  /** How many nodes' worth of belief the overall rates may get. */
  private static final double[] FIRMNESS = {1, 6, 36, 216, 1296};

  private final CodedColumn column;
  private final double[] rates;
  private final WeightSums counts;

  /** For each frequency, the number of values that have it. */
  private final Int2IntMap valuesByFrequency = new Int2IntAVLTreeMap();

  private final Int2DoubleOpenHashMap absenceBySize = new Int2DoubleOpenHashMap();
  private final double filled;
  private final double meanEntries;
  private int size;
  private int entries;
  private double firmness;
  private double total;

  /** Takes the firmness that suits these communities best. */
  Savings(CodedColumn column, Partition partition, Control control) {
    this.column = column;
    filled = column.filledCount();
    int[] frequencies = column.frequencies();
    rates = Arrays.stream(frequencies).mapToDouble(frequency -> frequency / filled).toArray();
    Arrays.stream(frequencies)
        .forEach(frequency -> valuesByFrequency.mergeInt(frequency, 1, Integer::sum));
    meanEntries = Arrays.stream(rates).sum();
    counts = new WeightSums();
    double best = FIRMNESS[FIRMNESS.length - 1];
    for (double tried : FIRMNESS) {
      setFirmness(tried);
      double sum = 0;
      for (int community = 0; community < partition.count(); community++) {
        control.checkCancelled();
        sum += partition.size(community) > 1 ? of(partition.members(community)) : 0;
      }
      if (sum > total) {
        total = sum;
        best = tried;
      }
    }
    setFirmness(best);
  }

  /** For all the communities; never below 0, since the column can do without them. */
  double total() {
    return total;
  }

  /** For any one set of nodes. */
  double of(int[] members) {
    load(members);
    double saved = column.isMultiple() ? absence() : -logRising(firmness, size);
    for (int index = 0; index < counts.count(); index++) {
      double rate = rates[counts.label(index)];
      int count = (int) counts.sumAt(index);
      saved += logRising(firmness * rate, count) - count * FastMath.log(rate);
      if (column.isMultiple() && rate < 1) {
        saved +=
            count * FastMath.log(1 - rate) - logRising(firmness * (1 - rate) + size - count, count);
      } else if (column.isMultiple()) {
        saved -= logRising(firmness, size);
      }
    }
    return saved;
  }

  /** Counts the values of these nodes, for {@link #odds}. */
  void load(int[] members) {
    counts.clear();
    size = Traits.count(column, members, counts);
    entries = Arrays.stream(members).map(this::entryCount).sum();
  }

  /**
   * The log of how much likelier the node's values are among the other loaded nodes than at all.
   */
  double odds(int node, boolean isMember) {
    int own = isMember ? 1 : 0;
    // In nodes of average length, so that a community of long texts does not attract every word.
    double others = (entries - own * entryCount(node)) / meanEntries;
    double odds = 0;
    for (int entry = column.firstEntry(node); entry < column.endEntry(node); entry++) {
      double count = counts.sum(column.value(entry)) - own;
      odds += FastMath.log((count / rates[column.value(entry)] + firmness) / (others + firmness));
    }
    return odds;
  }

  private int entryCount(int node) {
    return column.endEntry(node) - column.firstEntry(node);
  }

  private void setFirmness(double value) {
    firmness = value;
    absenceBySize.clear();
  }

  /** The saving if no member had any value, so that only the values that occur need a visit. */
  private double absence() {
    if (!absenceBySize.containsKey(size)) {
      double sum = 0;
      double any = logRising(firmness, size);
      for (Int2IntMap.Entry entry : valuesByFrequency.int2IntEntrySet()) {
        double rest = 1 - entry.getIntKey() / filled;
        if (rest > 0) {
          sum +=
              entry.getIntValue()
                  * (logRising(firmness * rest, size) - any - size * FastMath.log(rest));
        }
      }
      absenceBySize.put(size, sum);
    }
    return absenceBySize.get(size);
  }

  /** The log of start (start + 1) ... with so many factors; by Stirling's series beyond a few. */
  private static double logRising(double start, int factors) {
    int exact = Math.min(factors, 8);
    double product = 1;
    for (int index = 0; index < exact; index++) {
      product *= start + index;
    }
    return FastMath.log(product)
        + (exact == factors ? 0 : stirling(start + factors) - stirling(start + exact));
  }

  private static double stirling(double value) {
    return (value - 0.5) * FastMath.log(value) - value + 1 / (12 * value);
  }
}
