package org.coterie.bench.speed;

import java.util.List;
import java.util.Locale;
import org.coterie.engine.report.Text;

/** The project's speed targets, as ratios within one run of the benchmark. */
final class Targets {
  static final List<String> MILLION_EDGES = List.of(Speed.DBLP, Speed.LFR.get(1));
  static final List<Contender> DEFAULTS =
      List.of(Contender.DYNAMICAL, Contender.PMC, Contender.EFEC);

  private final Results results;

  Targets(Results results) {
    this.results = results;
  }

  static void printHeader() {
    System.out.println("\n| Input | Measure | Target | Result | |");
    System.out.println("| --- | --- | --- | ---: | --- |");
  }

  /** The targets of the searches. */
  void print() {
    printHeader();
    for (String graph : MILLION_EDGES) {
      if (results.has(graph)) {
        againstPeers(graph);
      }
    }
    for (int size = 1; size < Speed.LFR.size(); size++) {
      if (results.has(Speed.LFR.get(size - 1)) && results.has(Speed.LFR.get(size))) {
        growth(Speed.LFR.get(size - 1), Speed.LFR.get(size));
      }
    }
  }

  private void againstPeers(String graph) {
    Figures two = results.cold(graph, Contender.LEIDEN_2);
    Figures ten = results.cold(graph, Contender.LEIDEN_10);
    Figures fast = results.cold(graph, Contender.FAST);
    Figures best = results.cold(graph, Contender.BEST);
    atMost(graph, "fast: time over Leiden 2's", 0.5, fast.cost() / two.cost());
    atLeast(graph, "fast: Q less Leiden 2's", -0.001, fast.modularity() - two.modularity());
    atMost(graph, "best: time over Leiden 10's", 1, best.cost() / ten.cost());
    atLeast(graph, "best: Q less Leiden 10's", 0, best.modularity() - ten.modularity());
    for (Contender method : DEFAULTS) {
      atMost(
          graph,
          method.title() + ": time over Leiden 2's",
          1,
          results.cold(graph, method).cost() / two.cost());
      if (!graph.equals(Speed.DBLP)) {
        atLeast(graph, method.title() + ": NMI", 0.99, results.cold(graph, method).nmi());
        atMost(graph, method.title() + ": bytes an edge", 40, results.bytesPerEdge(graph, method));
      }
    }
    atLeast(
        graph,
        "in Gephi: speed over Modularity's",
        20,
        results.cold(graph, Contender.GEPHI).cost()
            / results.cold(graph, Contender.IN_GEPHI).cost());
  }

  private void growth(String smaller, String graph) {
    for (Contender method : DEFAULTS) {
      double time = results.cold(graph, method).cost() / results.cold(smaller, method).cost();
      double memory =
          10 * results.bytesPerEdge(graph, method) / results.bytesPerEdge(smaller, method);
      atMost(graph, method.title() + ": time over " + smaller + "'s", 13, time);
      atMost(graph, method.title() + ": heap over " + smaller + "'s", 11, memory);
    }
  }

  static void atMost(String graph, String measure, double limit, double value) {
    row(graph, measure, "at most " + Text.number(limit), value, value <= limit);
  }

  static void atLeast(String graph, String measure, double limit, double value) {
    row(graph, measure, "at least " + Text.number(limit), value, value >= limit);
  }

  private static void row(String graph, String measure, String target, double value, boolean met) {
    String figure = String.format(Locale.ROOT, Math.abs(value) < 0.05 ? "%+.5f" : "%.2f", value);
    System.out.printf(
        "| %s | %s | %s | %s | %s |%n", graph, measure, target, figure, met ? "met" : "**missed**");
  }
}
