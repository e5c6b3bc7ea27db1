package org.coterie.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.NetworkBuilder;
import org.coterie.engine.report.CsvText;
import org.junit.jupiter.api.Test;

class NodeTableCsvTest {
  @Test
  void writesInBlocksWhatRowAfterRowWouldGive() throws IOException {
    int nodes = 40_000;
    List<String> texts = List.of("=1+1", "a,b", " é", "-4", "say \"so\"");
    Attribute own =
        new Attribute(
            "own",
            "Own",
            IntStream.range(0, nodes).mapToObj(node -> texts.get(node % 5)).toArray());
    Dataset dataset = Dataset.of(new NetworkBuilder().build(nodes), own);
    Partition groups = Partition.of(nodes, node -> node % 7 - 1);
    List<NodeColumn> found =
        List.of(
            new NodeColumn("x_id", Integer.class, node -> node % 7 == 0 ? null : node % 7) {
              @Override
              public Optional<Partition> sameWithin() {
                return Optional.of(groups);
              }
            },
            new NodeColumn("x_share", Double.class, node -> node / 2 / 3.0),
            new NodeColumn("x_name", String.class, node -> texts.get(node % 4)));
    StringBuilder plain = new StringBuilder("Id,Label,Own,x_id,x_share,x_name\n");
    for (int node = 0; node < nodes; node++) {
      plain.append(
          CsvText.row(
              List.of(
                  dataset.id(node),
                  dataset.id(node),
                  CsvText.text(own.text(node)),
                  Objects.toString(found.get(0).value(node), ""),
                  Objects.toString(found.get(1).value(node)),
                  CsvText.text(texts.get(node % 4)))));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NodeTableCsv.write(dataset, found, column -> true, out, Control.none().withThreads(3));
    assertThat(out.toString(StandardCharsets.UTF_8).lines().toList())
        .isEqualTo(plain.toString().lines().toList());
  }
}
