package org.coterie.engine.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Cells of comma-separated files that a spreadsheet will not run as formulas. */
public final class CsvText {
  private static final Pattern FORMULA_START = Pattern.compile("\\s*[-+=@].", Pattern.DOTALL);
  private static final Pattern NUMBER =
      Pattern.compile("[-+](\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Without these characters, what follows a sign can call nothing and refer to no other file. */
  private static final Pattern CALL = Pattern.compile("^\\s*=|[(|!]");

  private CsvText() {}

  /** Free text. An apostrophe, which marks text in a spreadsheet, goes before a formula. */
  public static String text(String text) {
    return startsLikeFormula(text) ? "'" + text : text;
  }

  /**
   * An id, which must still join back to its graph, so those like {@code @ada} stay as they are. A
   * space goes before one that a spreadsheet would run: Gephi and Coterie trim it when they read.
   */
  public static String id(String id) {
    return startsLikeFormula(id) && CALL.matcher(id).find() ? " " + id : id;
  }

  /** A line of the file, with its line break. */
  public static String row(List<String> cells) {
    StringJoiner row = new StringJoiner(",", "", "\n");
    cells.forEach(cell -> row.add(quoted(cell)));
    return row.toString();
  }

  /** The cell as it stands in a line: in quotation marks, if it needs them. */
  public static String quoted(String cell) {
    // A null character ends the cell, or the file, for many readers.
    String safe = cell.replace('\0', '\u2400');
    return needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }

  /** Without a pattern, which would take most of the time of writing a large table. */
  private static boolean needsQuotes(String cell) {
    for (int index = 0; index < cell.length(); index++) {
      char letter = cell.charAt(index);
      boolean atEdge = index == 0 || index == cell.length() - 1;
      if (!isDigitOrLetter(letter)
          && (",;\"\t\r\n".indexOf(letter) >= 0 || (atEdge && letter <= ' '))) {
        return true;
      }
    }
    return false;
  }

  private static boolean startsLikeFormula(String text) {
    return !text.isEmpty()
        && !isDigitOrLetter(text.charAt(0))
        && FORMULA_START.matcher(text).lookingAt()
        && !NUMBER.matcher(text).matches();
  }

  private static boolean isDigitOrLetter(char letter) {
    return letter >= 'A' || (letter >= '0' && letter <= '9');
  }
}
