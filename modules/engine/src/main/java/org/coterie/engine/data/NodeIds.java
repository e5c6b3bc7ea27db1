package org.coterie.engine.data;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.coterie.engine.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * Gives each new id the next row. Ids such as 0 or 120, which the largest networks have, are kept
 * as numbers: those are found several times faster than text, in a tenth of the memory.
 */
final class NodeIds {
  private static final int TEXT = -1;
  private static final int MAX_DIGITS = 9;

  /** The array of rows may have this many cells for each node, and some to start with. */
  private static final int CELLS_PER_NODE = 16;

  private static final int FIRST_CELLS = 1 << 19;

  private final IntArrayList numbers = new IntArrayList();

  /** Ends with the last row whose id is text. */
  private final List<@Nullable String> texts = new ArrayList<>();

  // These three hold a row plus one, so that 0 is a new id.
  private final Object2IntOpenHashMap<String> rowOfText = new Object2IntOpenHashMap<>();
  private final Int2IntOpenHashMap rowOfLargeNumber = new Int2IntOpenHashMap();
  private int[] rowOfNumber = new int[0];

  int size() {
    return numbers.size();
  }

  boolean areNumbers() {
    return texts.isEmpty();
  }

  int row(String id) {
    int number = plainNumber(id);
    if (number != TEXT) {
      return row(number);
    }
    int known = rowOfText.putIfAbsent(id, size() + 1);
    if (known > 0) {
      return known - 1;
    }
    while (texts.size() < size()) {
      texts.add(null);
    }
    texts.add(id);
    numbers.add(TEXT);
    return size() - 1;
  }

  /** The row of the id that is this number, from 0 to 999,999,999, written plainly. */
  int row(int number) {
    int known = number < rowOfNumber.length ? rowOfNumber[number] : 0;
    return (known > 0 ? known : findOrAdd(number)) - 1;
  }

  /** Replaces the first {@code count} numbers with their rows. */
  void rows(int[] ids, int count) {
    // In a loop this short, the look-ups wait for memory side by side.
    int[] known = new int[count];
    int[] table = rowOfNumber;
    for (int index = 0; index < count; index++) {
      known[index] = ids[index] < table.length ? table[ids[index]] : 0;
    }
    for (int index = 0; index < count; index++) {
      ids[index] = known[index] > 0 ? known[index] - 1 : row(ids[index]);
    }
  }

  /** A live view, by row. */
  List<String> byRow() {
    return new IdList(numbers, texts);
  }

  /** The rows in {@link IdOrder}. No id can be looked up afterwards. */
  int[] sortedRows(Control control) {
    rowOfText.clear();
    rowOfText.trim();
    int[] rows;
    if (areNumbers()) {
      rows = numbers.toIntArray();
      IntArrays.radixSort(rows);
      for (int index = 0; index < rows.length; index++) {
        rows[index] = row(rows[index]);
      }
    } else {
      rows = IdOrder.sort(byRow(), control);
    }
    rowOfLargeNumber.clear();
    rowOfLargeNumber.trim();
    rowOfNumber = new int[0];
    return rows;
  }

  /** A copy of the ids of these rows. */
  List<String> of(int[] rows) {
    IntArrayList chosen = new IntArrayList(rows.length);
    List<@Nullable String> chosenTexts = new ArrayList<>();
    for (int row : rows) {
      chosen.add(numbers.getInt(row));
      if (!areNumbers()) {
        chosenTexts.add(row < texts.size() ? texts.get(row) : null);
      }
    }
    return new IdList(chosen, chosenTexts);
  }

  private int findOrAdd(int number) {
    int known = rowOfLargeNumber.get(number);
    if (known == 0) {
      numbers.add(number);
      known = size();
    }
    if (number >= rowOfNumber.length && number < FIRST_CELLS + (long) CELLS_PER_NODE * size()) {
      rowOfNumber = Arrays.copyOf(rowOfNumber, 2 * Integer.highestOneBit(number | 1));
    }
    if (number < rowOfNumber.length) {
      rowOfNumber[number] = known;
    } else {
      rowOfLargeNumber.put(number, known);
    }
    return known;
  }

  /** Only the one spelling of a number counts, since 7 and 007 are different ids. */
  private static int plainNumber(String id) {
    int length = id.length();
    if (length == 0 || length > MAX_DIGITS || (length > 1 && id.charAt(0) == '0')) {
      return TEXT;
    }
    long value = IdOrder.value(id);
    return value == IdOrder.NOT_A_NUMBER ? TEXT : (int) value;
  }

  private static final class IdList extends AbstractList<String> implements RandomAccess {
    private final IntArrayList numbers;
    private final List<@Nullable String> texts;

    IdList(IntArrayList numbers, List<@Nullable String> texts) {
      this.numbers = numbers;
      this.texts = texts;
    }

    @Override
    public String get(int index) {
      int number = numbers.getInt(index);
      return number == TEXT ? Objects.requireNonNull(texts.get(index)) : Integer.toString(number);
    }

    @Override
    public int size() {
      return numbers.size();
    }
  }
}
