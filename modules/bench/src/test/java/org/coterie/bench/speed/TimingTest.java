package org.coterie.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void readsTheCommandsFiguresPastSettingsOfTheSameName() {
    String json =
        """
        {"settings": {"communities": null, "objective": "modularity"}, "communities": 12,
         "metrics": {"modularity": 0.5}, "seconds": {"read": 2.5E-4, "detect": 2, "write": 0.25}}""";
    assertThat(Timing.parse(3, json)).isEqualTo(new Timing(3, 2.5e-4, 2, 0.25, 0.5, 12));
    assertThatThrownBy(() -> Timing.parse(3, "{}")).hasMessageContaining("read");
  }

  @Test
  void takesTheMedianOfEachFigureAndLeavesUnknownOnesBlank() {
    double unknown = Double.NaN;
    List<Timing> runs =
        List.of(
            new Timing(9, unknown, 1, unknown, 0.5, 7),
            new Timing(4, unknown, 3, unknown, 0.4, 8),
            new Timing(5, unknown, 4, unknown, 0.6, 9));
    assertThat(Timing.median(runs).row("g", "peer"))
        .isEqualTo("| g | peer | | 3.00 | | 5.00 | 0.5000 | 8 |");
  }
}
