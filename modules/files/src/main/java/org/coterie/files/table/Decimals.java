package org.coterie.files.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, which has either decimal points or decimal commas. */
public final class Decimals {
  private static final char UNKNOWN = 0;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Pattern ZERO = Pattern.compile("0([.,]0*)?([eE][-+]?0+)?");
  private static final Pattern WHOLE = Pattern.compile("(0|-?[1-9]\\d*)[.,]0{1,2}");
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", "#div/0!", "#value!", "#ref!",
          "#num!", "#name?");
  private static final Set<String> TICKS = Set.of("x", "×", "✓", "✔", "y", "yes", "true");
  private static final Set<String> CROSSED_OUT = Set.of("n", "no", "false", ".");
  private static final int EXACT_DIGITS = 15;

  private final boolean semicolons;
  private char mark;

  private Decimals(boolean semicolons, char mark) {
    this.semicolons = semicolons;
    this.mark = mark;
  }

  /**
   * Takes the mark that is stated, or else that of the first cell which can be read only one way.
   */
  static Decimals of(@Nullable Character stated, boolean semicolons, Stream<String> cells) {
    return new Decimals(
        semicolons,
        stated != null
            ? stated
            : cells
                .map(Decimals::markOf)
                .filter(mark -> mark != UNKNOWN)
                .findFirst()
                .orElse(UNKNOWN));
  }

  /** Whether the text is a number with either mark. */
  public static boolean isNumber(String text) {
    return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
  }

  /** Whether the text is blank, or a usual way to write that a number is missing. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell of a matrix marks a tie without giving a number, as x does. */
  public static boolean isTick(String text) {
    return TICKS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell of a matrix says that there is no tie. */
  public static boolean isNoTie(String text) {
    return isMissing(text)
        || CROSSED_OUT.contains(text.toLowerCase(Locale.ROOT))
        || ZERO.matcher(text).matches();
  }

  /** Whether the text can stand in a cell of a matrix. */
  public static boolean isMatrixCell(String text) {
    return isNumber(text) || isTick(text) || isNoTie(text);
  }

  /** 12 for 12.0, which is how pandas saves whole numbers in a column with gaps; else the text. */
  public static String whole(String text) {
    Matcher number = WHOLE.matcher(text);
    return number.matches() ? number.group(1) : text;
  }

  /**
   * Whether the text is like 1,234 and no other cell has shown which mark is meant. 1.234 is in
   * doubt only among semicolons, which are the delimiter where points group thousands.
   */
  public boolean isDoubtful(String text) {
    return isAmbiguous(text) && (semicolons || text.indexOf(',') >= 0);
  }

  /** Whether a doubtful mark is likely enough to be the decimal one. */
  public boolean canGuess() {
    return semicolons;
  }

  /** Explains the doubt, and how to settle it. */
  public String doubt(String text) {
    return String.format(
        "The mark in %s could start decimals or group thousands%s. Name the decimal mark with"
            + " --decimal point or --decimal comma.",
        Remarks.quote(text), canGuess() ? ", and was read as the first" : "");
  }

  private boolean isAmbiguous(String text) {
    return mark == UNKNOWN
        && (text.indexOf(',') >= 0 || text.indexOf('.') >= 0)
        && isNumber(text)
        && markOf(text) == UNKNOWN;
  }

  /** The value, or NaN if it is no number. An ambiguous mark is taken as the decimal one. */
  public double parse(String text) {
    if (mark == UNKNOWN) {
      mark = !isAmbiguous(text) ? markOf(text) : text.indexOf(',') >= 0 ? ',' : '.';
    }
    double quick = parsePlain(text.toCharArray(), 0, text.length());
    if (!Double.isNaN(quick)) {
      return quick;
    }
    if (!(mark == ',' ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
      return Double.NaN;
    }
    StringBuilder plain = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character == mark) {
        plain.append('.');
      } else if (character == '\u2212') {
        plain.append('-');
      } else if (Character.isLetterOrDigit(character) || character == '-') {
        plain.append(character);
      }
    }
    return Double.parseDouble(plain.toString());
  }

  /**
   * A number of only digits, the known mark and a minus, or else NaN. Up to 15 digits and their
   * power of ten are both exact, so one division rounds correctly.
   */
  double parsePlain(char[] text, int from, int to) {
    boolean negative = from < to && text[from] == '-';
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int index = negative ? from + 1 : from; index < to; index++) {
      char character = text[index];
      if (character == mark && mark != UNKNOWN && scale == 0) {
        scale = 1;
      } else if (character >= '0' && character <= '9') {
        // Beyond these, the scale would overflow, and could pass for "no mark yet".
        if (++count <= EXACT_DIGITS) {
          digits = 10 * digits + character - '0';
          scale *= 10;
        }
      } else {
        return Double.NaN;
      }
    }
    if (count > EXACT_DIGITS) {
      return Double.parseDouble(new String(text, from, to - from).replace(',', '.'));
    }
    return count == 0 ? Double.NaN : (negative ? -digits : digits) / (double) Math.max(1, scale);
  }

  private static char markOf(String text) {
    if (text.indexOf(',') < 0 && text.indexOf('.') < 0) {
      return UNKNOWN;
    }
    boolean point = WITH_POINT.matcher(text).matches();
    return point == WITH_COMMA.matcher(text).matches() ? UNKNOWN : point ? '.' : ',';
  }

  private static Pattern pattern(String decimal, String thousands) {
    String whole = "(?:\\d++|[1-9]\\d{0,2}(?:[" + thousands + " '\u2019\u00a0\u202f]\\d{3}){1,6})";
    return Pattern.compile(
        "[-+\u2212]?(?:"
            + whole
            + "(?:"
            + decimal
            + "\\d*+)?|"
            + decimal
            + "\\d++)(?:[eE][-+]?\\d++)?");
  }
}
