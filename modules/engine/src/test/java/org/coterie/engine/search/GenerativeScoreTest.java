package org.coterie.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coterie.api.Objective;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.testing.Graphs;

class GenerativeScoreTest {
  @Property(seed = "1", tries = 200)
  void neverDismissesACommunityThatWouldGain(@ForAll long seed) {
    Network network = Graphs.messy(seed);
    Goal goal = new Goal(network, Objective.GENERATIVE, 1);
    Workers workers = new Workers(Control.none());
    Randomness random = new Randomness(seed);
    int[] labels = Partition.of(network.nodeCount(), node -> random.nextInt(6)).toArray();
    Clustering clustering = goal.fit(labels, workers);
    Score score = clustering.totals().score();
    WeightSums sums = workers.sums();
    for (int node = 0; node < labels.length; node++) {
      double strength = goal.level().strength(node);
      clustering.sumLinks(node, sums);
      for (int index = 0; index < sums.count(); index++) {
        int other = sums.label(index);
        if (other != labels[node]) {
          double gain = clustering.totals().change(other, node, sums.sum(other), 1);
          assertThat(score.weightNeeded(gain - clustering.totals().alone(node), strength, 1))
              .isLessThanOrEqualTo(sums.sum(other));
        }
      }
      sums.clear();
    }
  }
}
