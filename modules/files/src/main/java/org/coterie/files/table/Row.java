package org.coterie.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The trimmed cells of one row, end to end in one array, so that reading allocates nothing. */
final class Row {
  private static final int MAX_PLAIN_DIGITS = 9;
  static final int CASE_BIT = 'a' - 'A';

  private char[] chars = new char[64];
  private int[] bounds = new int[8];
  private int length;
  private int size;
  private long line;
  private boolean marked;
  private boolean quoted;

  /**
   * Empties the row.
   *
   * @param startsWithMarker whether the line starts as a comment does
   */
  void start(long lineNumber, boolean startsWithMarker) {
    line = lineNumber;
    marked = startsWithMarker;
    quoted = false;
    length = 0;
    size = 0;
  }

  void append(char character) {
    reserve(1);
    chars[length++] = character;
  }

  void append(char[] text, int from, int to) {
    reserve(to - from);
    System.arraycopy(text, from, chars, length, to - from);
    length += to - from;
  }

  /** Notes that the open cell is in quotation marks. */
  void openQuote() {
    quoted |= size == 0;
  }

  /** Whether the open cell ends in a backslash that is not itself escaped. */
  boolean endsInBackslash() {
    int start = bounds[size];
    return length > start
        && chars[length - 1] == '\\'
        && (length == start + 1 || chars[length - 2] != '\\');
  }

  /** Python escapes a quotation mark even in a cell that is not quoted. */
  void unescapeQuotes() {
    for (int index = bounds[size] + 1; index < length; index++) {
      if (chars[index] == '"' && chars[index - 1] == '\\') {
        String cell = new String(chars, bounds[size], length - bounds[size]).replace("\\\"", "\"");
        length = bounds[size];
        append(cell.toCharArray(), 0, cell.length());
        return;
      }
    }
  }

  void replaceLast(char character) {
    chars[length - 1] = character;
  }

  /** Puts the quotes back round what the open cell holds so far. */
  void requote() {
    append('"');
    append('"');
    System.arraycopy(chars, bounds[size], chars, bounds[size] + 1, length - bounds[size] - 2);
    chars[bounds[size]] = '"';
  }

  void endCell() {
    int start = bounds[size];
    while (length > start && isBlank(chars[length - 1])) {
      length--;
    }
    int first = start;
    while (first < length && isBlank(chars[first])) {
      first++;
    }
    if (first > start) {
      System.arraycopy(chars, first, chars, start, length - first);
      length -= first - start;
    }
    if (++size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    bounds[size] = length;
  }

  void addCell(String text) {
    append(text.toCharArray(), 0, text.length());
    endCell();
  }

  /** Adds blank cells until there are this many. */
  void pad(int cells) {
    while (size < cells) {
      endCell();
    }
  }

  long line() {
    return line;
  }

  boolean isMarked() {
    return marked;
  }

  /** Whether the first cell is in quotation marks. */
  boolean isQuoted() {
    return quoted;
  }

  /** The number of characters in all cells. */
  int length() {
    return length;
  }

  int length(int column) {
    return column >= size ? 0 : bounds[column + 1] - bounds[column];
  }

  int size() {
    return size;
  }

  /** The number of cells without the blank ones at the end. */
  int filled() {
    int filled = size;
    while (filled > 0 && isBlank(filled - 1)) {
      filled--;
    }
    return filled;
  }

  boolean isBlank(int column) {
    return column >= size || bounds[column] == bounds[column + 1];
  }

  /** Whether the cell is a word such as Total. Its first letters spare most rows the look-up. */
  boolean isTotal(int column) {
    if (length(column) < 3) {
      return false;
    }
    int first = chars[bounds[column]] | CASE_BIT;
    int second = chars[bounds[column] + 1] | CASE_BIT;
    return (first == 'g' || (first == 't' && second == 'o') || (first == 's' && second == 'u'))
        && ColumnNames.isTotal(cell(column));
  }

  String cell(int column) {
    return isBlank(column)
        ? ""
        : new String(chars, bounds[column], bounds[column + 1] - bounds[column]);
  }

  /** The cells without the blank ones at the end. */
  List<String> cells() {
    return IntStream.range(0, filled()).mapToObj(this::cell).collect(Collectors.toList());
  }

  /** The value of a cell such as 0 or 120, or -1 for any other, 007 and +7 included. */
  int plainInteger(int column) {
    if (isBlank(column)) {
      return -1;
    }
    int from = bounds[column];
    int to = bounds[column + 1];
    if (!isPlainSpelling(chars, from, to)) {
      return -1;
    }
    int value = 0;
    for (int index = from; index < to; index++) {
      int digit = chars[index] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** Whether these digits fit an int and have no leading zero. */
  static boolean isPlainSpelling(char[] digits, int from, int to) {
    return to - from <= 1 || (to - from <= MAX_PLAIN_DIGITS && digits[from] != '0');
  }

  /** A quick test, passed by all rows that differ only in case and order, and by few others. */
  boolean hasSameLetters(Row other) {
    // Two ids of six digits are as long as "Source" and "Target", so large tables need a way out.
    if (length != other.length
        || Character.isDigit(chars[0]) != Character.isDigit(other.chars[0])) {
      return false;
    }
    int difference = 0;
    for (int index = 0; index < length; index++) {
      difference += (chars[index] | CASE_BIT) - (other.chars[index] | CASE_BIT);
    }
    return difference == 0;
  }

  private void reserve(int more) {
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (length + more));
    }
  }

  /** Includes the no-break space, and the byte-order mark that joining files leaves inside. */
  private static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00a0' || character == '\uFEFF';
  }
}
