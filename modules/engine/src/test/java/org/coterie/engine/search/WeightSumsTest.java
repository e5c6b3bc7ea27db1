package org.coterie.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.data.network.NetworkBuilder;

class WeightSumsTest {
  @Property(seed = "1", tries = 30)
  void sumsAsAMapDoes(@ForAll long seed) {
    Randomness random = new Randomness(seed);
    int nodes = 3000;
    NetworkBuilder builder = new NetworkBuilder();
    for (int edge = 0; edge < 8000; edge++) {
      builder.addEdge(
          random.nextInt(1 + random.nextInt(40)), random.nextInt(nodes), 1 + random.nextInt(3));
    }
    Network network = builder.build(nodes);
    Level level = Level.of(network, 1, null, null);
    int labelBound = 1 << random.nextInt(31);
    int[] labels = IntStream.range(0, nodes).map(node -> random.nextInt(labelBound)).toArray();
    WeightSums sums = new WeightSums();
    for (int use = 0; use < 20; use++) {
      Map<Integer, Double> plain = new LinkedHashMap<>();
      for (int step = random.nextInt(6); step > 0; step--) {
        int node = random.nextInt(60);
        sums.addLinks(level, node, labels);
        for (int link = network.firstLink(node); link < network.endLink(node); link++) {
          plain.merge(labels[network.neighbour(link)], network.weight(link), Double::sum);
        }
        sums.add(labels[node], -1);
        plain.merge(labels[node], -1.0, Double::sum);
      }
      assertThat(IntStream.range(0, sums.count()).mapToObj(sums::label).toList())
          .isEqualTo(List.copyOf(plain.keySet()));
      assertThat(IntStream.range(0, sums.count()).mapToObj(sums::sumAt).toList())
          .isEqualTo(List.copyOf(plain.values()));
      assertThat(IntStream.of(labels).mapToDouble(sums::sum).toArray())
          .isEqualTo(
              IntStream.of(labels).mapToDouble(label -> plain.getOrDefault(label, 0.0)).toArray());
      sums.clear();
    }
  }
}
