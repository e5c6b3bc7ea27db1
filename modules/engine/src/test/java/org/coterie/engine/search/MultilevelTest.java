package org.coterie.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.data.network.NetworkBuilder;
import org.coterie.engine.generate.Benchmark;
import org.coterie.engine.generate.Models;
import org.coterie.engine.scores.PartitionQuality;
import org.coterie.engine.testing.Graphs;
import org.junit.jupiter.api.Test;

class MultilevelTest {
  @Property(seed = "1", tries = 100)
  void totalsKeptThroughASearchEqualTheModularity(@ForAll long seed) {
    Network network = Graphs.messy(seed);
    Clustering found = search(network, seed, 1);
    assertThat(found.totals().value())
        .isCloseTo(
            modularity(network, found.copyOfLabels()) * found.level().totalWeight(), within(1e-4));
  }

  @Property(seed = "1", tries = 50)
  void endsWhereNoSingleMoveGains(@ForAll long seed) {
    Network network = Graphs.messy(seed);
    int[] labels = search(network, seed, 1).copyOfLabels();
    double reached = modularity(network, labels);
    for (int link = 0, node = 0; node < labels.length; node++) {
      for (; link < network.endLink(node); link++) {
        int[] moved = labels.clone();
        moved[node] = labels[network.neighbour(link)];
        assertThat(modularity(network, moved)).isLessThan(reached + 1e-6);
      }
    }
  }

  @Test
  void batchedMovesGiveOneResultOnAnyNumberOfThreads() {
    Benchmark benchmark = Models.LFR.generate("size=10000 mixing=0.5");
    int[] alone = search(benchmark.network(), 7, 1).copyOfLabels();
    assertThat(search(benchmark.network(), 7, 2).copyOfLabels()).isEqualTo(alone);
    assertThat(search(benchmark.network(), 7, 8).copyOfLabels()).isEqualTo(alone);
    assertThat(modularity(benchmark.network(), alone))
        .isGreaterThan(modularity(benchmark.network(), benchmark.truth().main().toArray()));
  }

  @Property(seed = "1", tries = 100)
  void totalsKeptThroughABriefSearchEqualTheModularity(@ForAll long seed) {
    Network network = Graphs.messy(seed);
    Clustering found = search(network, seed, 1, Multilevel::runBriefly);
    assertThat(found.totals().value())
        .isCloseTo(
            modularity(network, found.copyOfLabels()) * found.level().totalWeight(), within(1e-4));
  }

  @Test
  void aBriefSearchComesCloseToAFullOneOnAnyNumberOfThreads() {
    Network network = Models.LFR.generate("size=10000 mixing=0.5").network();
    int[] brief = search(network, 7, 1, Multilevel::runBriefly).copyOfLabels();
    assertThat(search(network, 7, 8, Multilevel::runBriefly).copyOfLabels()).isEqualTo(brief);
    assertThat(modularity(network, brief))
        .isGreaterThan(modularity(network, search(network, 7, 1).copyOfLabels()) - 0.001);
  }

  /** Large enough for batches and for reading ahead; a stale weight would spoil the totals. */
  @Test
  void totalsKeptThroughBatchesEqualAPlainCount() {
    Randomness random = new Randomness(1);
    int nodes = 140_000;
    NetworkBuilder builder = new NetworkBuilder();
    for (int edge = 0; edge < 2 * nodes; edge++) {
      int source = random.nextInt(nodes);
      int target = (source + random.nextInt(edge % 4 == 0 ? nodes : 100)) % nodes;
      builder.addEdge(source, target, 1 + random.nextInt(3));
    }
    Network network = builder.build(nodes);
    BiFunction<Multilevel, Control, Clustering> plan =
        (search, control) -> search.run(Multilevel.Prelude.NONE, 1, 1, control);
    Clustering found = search(network, 7, 3, plan);
    assertThat(found.totals().value() / found.level().totalWeight())
        .isCloseTo(modularity(network, found.copyOfLabels()), within(1e-7));
    assertThat(search(network, 7, 1, plan).copyOfLabels()).isEqualTo(found.copyOfLabels());
  }

  @Test
  void higherResolutionSeparatesARingOfCliques() {
    Network ring = Graphs.ring(30, 5);
    assertThat(Modularity.optimise(ring, 1, 1, Control.none()).count()).isLessThan(20);
    assertThat(Modularity.optimise(ring, 2, 1, Control.none())).isEqualTo(Graphs.blocks(30, 5));
  }

  @Test
  void acceptsAnEmptyNetwork() {
    assertThat(Modularity.optimise(Graphs.parse(""), 1, 1, Control.none()).count()).isZero();
  }

  private static Clustering search(Network network, long seed, int threads) {
    return search(
        network,
        seed,
        threads,
        (search, control) -> search.run(Multilevel.Prelude.NONE, 3, 3, control));
  }

  private static Clustering search(
      Network network, long seed, int threads, BiFunction<Multilevel, Control, Clustering> plan) {
    Control control = Control.none().withThreads(threads);
    Level level = Level.of(network);
    try (Workers workers = new Workers(control)) {
      Clustering start = Clustering.singletons(level, PottsScore.modularity(1));
      return plan.apply(new Multilevel(start, seed, workers), control);
    }
  }

  private static double modularity(Network network, int[] labels) {
    return new PartitionQuality(network, Partition.of(labels)).modularity();
  }
}
