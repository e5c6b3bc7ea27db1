package org.coterie.files.table;

import java.io.IOException;
import java.io.Reader;
import org.coterie.api.InputException;

/**
 * Splits text into rows as RFC 4180 does, with any line ends and with spaces round the cells. It is
 * written by hand because CSV libraries make an object of every cell, and know no runs of spaces.
 */
final class DelimitedRows implements RowSource {
  /** The delimiter that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** The delimiter of a table with one column. */
  static final char NONE = '\n';

  private static final int END = -1;
  private static final int MAX_ROW = 1 << 23;

  private final Reader source;
  private final char delimiter;
  private final Remarks remarks;
  private char[] buffer;
  private int position;
  private int limit;
  private long line = 1;

  /** How quotation marks are written inside a quoted cell, once the file has shown it. */
  private boolean doublesQuotes;

  private boolean escapesQuotes;

  /** Reads {@code head} and then the rest from {@code source}. */
  DelimitedRows(String head, Reader source, char delimiter, Remarks remarks) {
    this.buffer = head.toCharArray();
    this.limit = buffer.length;
    this.source = source;
    this.delimiter = delimiter;
    this.remarks = remarks;
  }

  /** Whether a line that starts with this character may be a comment or a code fence. */
  static boolean isMarker(int character) {
    return character == '#' || character == '%' || character == '/' || character == '`';
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public boolean next(Row row) {
    int next = skipSpaces();
    if (next == END) {
      return false;
    }
    row.start(line, isMarker(next));
    while (true) {
      if (next == '"') {
        readQuoted(row);
      }
      readPlain(row);
      if (next > '9') {
        row.unescapeQuotes();
      }
      row.endCell();
      next = delimiter == SPACES ? skipSpaces() : peek();
      if (endsLine(next)) {
        skipLineEnd();
        return true;
      }
      if (delimiter != SPACES) {
        position++;
        next = skipSpaces();
      }
    }
  }

  @Override
  public boolean nextPlain(PlainEdges edges) {
    position = edges.read(buffer, position, limit, delimiter);
    line += edges.count();
    return edges.count() > 0;
  }

  private void readPlain(Row row) {
    do {
      requireShort(row);
      int end = position;
      while (end < limit && !endsCell(buffer[end])) {
        end++;
      }
      row.append(buffer, position, end);
      position = end;
    } while (position == limit && refill());
    if (peek() == 0) {
      throw remarks.error(line, "This line holds binary data; the file may be damaged.");
    }
  }

  private void readQuoted(Row row) {
    long opened = line;
    row.openQuote();
    position++;
    while (true) {
      int next = peek();
      if (row.isMarked() && endsLine(next)) {
        return;
      }
      if (next == END) {
        throw unclosedQuote(opened);
      }
      requireShort(row);
      if (endsLine(next)) {
        skipLineEnd();
        row.append('\n');
        continue;
      }
      position++;
      if (next != '"') {
        row.append((char) next);
      } else if (closesCell(row)) {
        break;
      }
    }
    boolean spaced = delimiter != SPACES && peek() == ' ';
    int after = delimiter == SPACES ? peek() : skipSpaces();
    if (after != END && !endsCell((char) after)) {
      if (line > opened) {
        throw unclosedQuote(opened);
      }
      // As in: "Doc" Holliday. The quotes belong to the text.
      row.requote();
      if (spaced) {
        row.append(' ');
      }
    }
  }

  /**
   * Takes the quotation mark that was just passed. R writes one inside a cell as {@code \"}, but
   * elsewhere a cell may end in a backslash, so the first such mark is judged by what follows it.
   */
  private boolean closesCell(Row row) {
    boolean afterBackslash = !doublesQuotes && row.endsInBackslash();
    if (afterBackslash && (escapesQuotes || !(peek() == '"' || isAtEndOfCell()))) {
      escapesQuotes = true;
      row.replaceLast('"');
      return false;
    }
    if (peek() != '"') {
      return true;
    }
    position++;
    if (afterBackslash && isAtEndOfCell()) {
      escapesQuotes = true;
      row.replaceLast('"');
      return true;
    }
    doublesQuotes = !escapesQuotes;
    row.append('"');
    return false;
  }

  private boolean isAtEndOfCell() {
    return peek() == END || endsCell((char) peek());
  }

  private InputException unclosedQuote(long opened) {
    return remarks.error(
        opened, "A quotation mark opens here and is never closed. Close it or remove it.");
  }

  private void requireShort(Row row) {
    if (row.length() + row.size() > MAX_ROW) {
      throw remarks.error(
          row.line(), "This row has over 8 million characters. Is a quotation mark left open?");
    }
  }

  private boolean endsCell(char character) {
    return character == delimiter
        || (character < ' '
            && (endsLine(character)
                || character == 0
                || (character == '\t' && delimiter == SPACES)));
  }

  private static boolean endsLine(int character) {
    return character == '\n' || character == '\r' || character == END;
  }

  private void skipLineEnd() {
    if (peek() == '\r') {
      position++;
    }
    if (peek() == '\n') {
      position++;
    }
    line++;
  }

  private int skipSpaces() {
    int next = peek();
    while (next == ' ' || (next == '\t' && delimiter != '\t')) {
      position++;
      next = peek();
    }
    return next;
  }

  private int peek() {
    return position < limit || refill() ? buffer[position] : END;
  }

  private boolean refill() {
    if (buffer.length < Delimiters.CHUNK) {
      buffer = new char[Delimiters.CHUNK];
    }
    try {
      position = 0;
      limit = Math.max(0, source.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw remarks.damaged(e);
    }
  }
}
