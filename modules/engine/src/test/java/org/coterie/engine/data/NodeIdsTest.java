package org.coterie.engine.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;

class NodeIdsTest {
  @Property(seed = "1", tries = 20)
  void numbersAndSortsIdsAsAMapOfTextDoes(@ForAll long seed, @ForAll boolean withText) {
    Randomness random = new Randomness(seed);
    NodeIds ids = new NodeIds();
    Map<String, Integer> plain = new LinkedHashMap<>();
    for (int draw = 0; draw < 20_000; draw++) {
      // Some numbers are too large for the array at first, and some for good.
      int number = random.nextInt(3000) * List.of(1, 200, 333_333).get(random.nextInt(3));
      String id =
          (withText ? List.of("", "", "0", "n", "9999") : List.of(""))
                  .get(random.nextInt(withText ? 5 : 1))
              + number;
      plain.putIfAbsent(id, plain.size());
      boolean asNumber = id.equals(Integer.toString(number)) && draw % 2 == 0;
      int[] rows = {number, number};
      if (asNumber) {
        ids.rows(rows, 2);
      } else {
        Arrays.fill(rows, ids.row(id));
      }
      assertThat(rows).containsOnly(plain.get(id));
    }
    assertThat(ids.areNumbers()).isEqualTo(!withText);
    assertThat(ids.byRow()).isEqualTo(List.copyOf(plain.keySet()));
    assertThat(ids.of(ids.sortedRows(Control.none())))
        .isEqualTo(plain.keySet().stream().sorted(IdOrder::compare).toList());
  }
}
