package org.coterie.files.table;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of rows that need no judgement, as nearly all rows of a large edge table do: the ends and
 * the weight are plain numbers, and no cell is blank, quoted or padded. They are read straight from
 * the text. Any other row ends the run, and is left to {@link TableReader#next}.
 */
public final class PlainEdges {
  private static final int CAPACITY = 1 << 10;
  private static final int NOT_PLAIN = -1;
  private static final String UNDIRECTED = "undirected";

  private final int width;
  private final int sourceColumn;
  private final int targetColumn;
  private final int weightColumn;
  private final int directionColumn;
  private final @Nullable Decimals decimals;
  private final int[] ends = new int[2 * CAPACITY];
  private final double[] weights = new double[CAPACITY];
  private final boolean[] undirected = new boolean[CAPACITY];
  private int count;

  /** A negative column is one that the table lacks, or that is not wanted. */
  public PlainEdges(TableReader table, int source, int target, int weight, int direction) {
    width = table.header().size();
    sourceColumn = source;
    targetColumn = target;
    weightColumn = weight;
    directionColumn = direction;
    decimals = weight < 0 ? null : table.decimalsOf(weight);
    Arrays.fill(weights, 1);
  }

  public int count() {
    return count;
  }

  /** The source's id and then the target's, row after row. The caller may overwrite them. */
  public int[] ends() {
    return ends;
  }

  public double weight(int row) {
    return weights[row];
  }

  public boolean isUndirected(int row) {
    return undirected[row];
  }

  /** Takes the plain lines that the text starts with, and returns where they end. */
  int read(char[] text, int from, int limit, char delimiter) {
    int position = from;
    count = 0;
    while (count < CAPACITY && position < limit && !DelimitedRows.isMarker(text[position])) {
      int next = readLine(text, position, limit, delimiter);
      if (next == NOT_PLAIN) {
        break;
      }
      position = next;
      count++;
    }
    return position;
  }

  private int readLine(char[] text, int from, int limit, char delimiter) {
    int position = from;
    for (int column = 0; ; column++) {
      int start = position;
      if (column == sourceColumn) {
        position = readId(text, start, limit, 2 * count);
      } else if (column == targetColumn) {
        position = readId(text, start, limit, 2 * count + 1);
      } else {
        position = readOther(text, start, limit, delimiter, column);
      }
      // The line feed after a return must be in sight too.
      if (position <= start || position + 1 >= limit) {
        return NOT_PLAIN;
      }
      char after = text[position++];
      if (column == width - 1) {
        after = after == '\r' ? text[position++] : after;
        return after == '\n' ? position : NOT_PLAIN;
      }
      if (after != delimiter && !(after == '\t' && delimiter == DelimitedRows.SPACES)) {
        return NOT_PLAIN;
      }
    }
  }

  private int readId(char[] text, int from, int limit, int place) {
    int value = 0;
    int end = from;
    for (; end < limit; end++) {
      int digit = text[end] - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      value = 10 * value + digit;
    }
    ends[place] = value;
    return Row.isPlainSpelling(text, from, end) ? end : NOT_PLAIN;
  }

  private int readOther(char[] text, int from, int limit, char delimiter, int column) {
    int end = from;
    while (end < limit && text[end] > '"' && text[end] <= '~' && text[end] != delimiter) {
      end++;
    }
    if (column == directionColumn) {
      undirected[count] = saysUndirected(text, from, end);
    }
    if (column == weightColumn && decimals != null) {
      weights[count] = decimals.parsePlain(text, from, end);
      return Double.isFinite(weights[count]) ? end : NOT_PLAIN;
    }
    return end;
  }

  private static boolean saysUndirected(char[] text, int from, int to) {
    boolean same = to - from == UNDIRECTED.length();
    for (int index = from; same && index < to; index++) {
      same = (text[index] | Row.CASE_BIT) == UNDIRECTED.charAt(index - from);
    }
    return same;
  }
}
