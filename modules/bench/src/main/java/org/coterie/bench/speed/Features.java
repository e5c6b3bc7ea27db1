package org.coterie.bench.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Times the features beyond plain communities, each at a usual size and at ten times that. */
final class Features {
  /** Every job here is linear in its input, give or take a logarithm and the cache. */
  private static final int MAX_GROWTH = 13;

  /** The truth is named so that it is not taken for an attribute. */
  private static final String NODES = "--nodes feature.nodes.csv --truth truth ";

  /** A feature, and the generator's arguments for so many times 100,000 edges. */
  private record Feature(String title, IntFunction<String> model, String flags) {}

  private static final List<Feature> ALL =
      List.of(
          new Feature("Find Communities", Features::attributed, NODES + "--method auto"),
          new Feature(
              "overlap", times -> "lfr --overlap 0.1 --size " + 10_000 * times, "--overlap"),
          new Feature(
              "over time",
              times -> "evolving --size " + 2000 * times + " --groups " + 40 * times,
              "--time Time"),
          new Feature("ARCD", Features::attributed, NODES + "--method arcd"),
          new Feature(
              "MultiComm", Features::tensor, NODES + "--method multicomm --type-column dimension"));

  private Features() {}

  static void print(Launcher launcher, int repeats) throws IOException {
    System.out.println("\n" + Timing.HEADER);
    Map<String, Double> growth = new LinkedHashMap<>();
    for (Feature feature : ALL) {
      Timing usual = time(feature, 1, launcher, repeats);
      growth.put(feature.title, time(feature, 10, launcher, repeats).search() / usual.search());
    }
    Targets.printHeader();
    growth.forEach(
        (title, ratio) -> Targets.atMost(title, "search at ten times the size", MAX_GROWTH, ratio));
  }

  private static Timing time(Feature feature, int times, Launcher launcher, int repeats)
      throws IOException {
    String model = feature.model.apply(times);
    launcher.run("generate " + model + " -o feature.csv");
    List<Timing> runs = new ArrayList<>();
    for (int turn = 0; turn < repeats; turn++) {
      runs.add(launcher.detect("feature.csv " + feature.flags));
    }
    Timing median = Timing.median(runs);
    System.out.println(median.row(model, feature.title));
    return median;
  }

  private static String attributed(int times) {
    return "attributed --size " + 10_000 * times + " --groups " + 100 * times;
  }

  /** Groups of 40 items in each of three dimensions, and four stray entries for each item. */
  private static String tensor(int times) {
    int items = 2000 * times;
    return String.format(
        Locale.ROOT,
        "tensor --size %d --groups %d --group-size 40 --inside 0.01 --outside %.0e",
        items,
        items / 40,
        4.0 / items / items);
  }
}
