package org.coterie.bench.speed;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The seconds of one whole process and of its steps, and what it found.
 *
 * @param read NaN if the process does not say, and likewise {@code write}
 */
record Timing(
    double total, double read, double search, double write, double modularity, int communities) {
  static final String HEADER =
      """
      | Input | Run | Read | Search | Write | Whole, seconds | Q | Communities |
      | --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |""";

  /** From what {@code coterie detect --json} prints. */
  static Timing parse(double total, String json) {
    return new Timing(
        total,
        number(json, "read"),
        number(json, "detect"),
        number(json, "write"),
        number(json, "modularity"),
        (int) number(json, "communities"));
  }

  /** The median of each figure. */
  static Timing median(List<Timing> runs) {
    return new Timing(
        median(runs, Timing::total),
        median(runs, Timing::read),
        median(runs, Timing::search),
        median(runs, Timing::write),
        median(runs, Timing::modularity),
        (int) median(runs, Timing::communities));
  }

  private static double median(List<Timing> runs, ToDoubleFunction<Timing> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }

  Timing having(double foundModularity, int foundCommunities) {
    return new Timing(total, read, search, write, foundModularity, foundCommunities);
  }

  String row(String input, String run) {
    return String.format(
            Locale.ROOT,
            "| %s | %s | %.2f | %.2f | %.2f | %.2f | %.4f | %,d |",
            input,
            run,
            read,
            search,
            write,
            total,
            modularity,
            communities)
        .replace(" NaN", "");
  }

  private static double number(String json, String key) {
    Matcher value = Pattern.compile('"' + key + "\": ?(-?\\d[-+.\\deE]*)").matcher(json);
    if (!value.find()) {
      throw new IllegalStateException("The command's output has no number named " + key + ".");
    }
    return Double.parseDouble(value.group(1));
  }
}
