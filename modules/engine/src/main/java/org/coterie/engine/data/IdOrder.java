package org.coterie.engine.data;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;

/**
 * The canonical order of node ids: whole numbers by value, then all other ids by character code.
 * Ids such as 7 and 007 stay distinct.
 */
public final class IdOrder {
  private static final int MAX_DIGITS = 18;
  static final long NOT_A_NUMBER = Long.MAX_VALUE;

  private IdOrder() {}

  public static int compare(String one, String other) {
    int byValue = Long.compare(value(one), value(other));
    return byValue != 0 ? byValue : one.compareTo(other);
  }

  /** The positions of the ids, sorted by id. */
  static int[] sort(List<String> ids, Control control) {
    long[] values = new long[ids.size()];
    Arrays.setAll(values, index -> value(ids.get(index)));
    int[] order = IntStream.range(0, values.length).toArray();
    IntArrays.mergeSort(
        order,
        (one, other) -> {
          control.poll(one);
          int byValue = Long.compare(values[one], values[other]);
          return byValue != 0 ? byValue : ids.get(one).compareTo(ids.get(other));
        });
    return order;
  }

  static long value(String id) {
    if (id.isEmpty() || id.length() > MAX_DIGITS) {
      return NOT_A_NUMBER;
    }
    long value = 0;
    for (int index = 0; index < id.length(); index++) {
      int digit = id.charAt(index) - '0';
      if (digit < 0 || digit > 9) {
        return NOT_A_NUMBER;
      }
      value = 10 * value + digit;
    }
    return value;
  }
}
