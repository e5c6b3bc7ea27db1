package org.coterie.files.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Dataset;
import org.coterie.files.GraphReader;
import org.coterie.files.Inputs;
import org.coterie.files.graph.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A space at the end of each line changes no cell, but sends every row the careful way. */
class PlainEdgesTest {
  private static final List<String> ODD_IDS =
      List.of("007", "x", "7.0", "-3", "12345678901", "\"5\"", "999999999", "#4", "NA");
  private static final List<String> ODD_WEIGHTS =
      List.of("1e2", "-0", "0", ".5", "+2", "0.12345678901234567", "\"3\"");

  private final Path folder;

  PlainEdgesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Source,Target\n",
        "Source,Target,Type,Weight\r\n",
        "Weight;Note;Target;Source\n",
        "Source\tTarget\tWeight\n",
        "Source Target Weight\n",
        "Source,Target\r"
      })
  void readsRunsOfRowsAsItReadsSingleRows(String header) throws IOException {
    List<String> lines = lines(header.strip());
    String end = header.substring(header.strip().length());
    Dataset plain = read(lines, end);
    Dataset careful = read(lines, " " + end);
    assertThat(plain.network().edgeCount()).isGreaterThan(5000);
    assertThat(Inputs.edges(plain)).isEqualTo(Inputs.edges(careful));
    assertThat(plain.reading().notes()).isEqualTo(careful.reading().notes());
    assertThat(plain.reading().warnings()).isNotEmpty().isEqualTo(careful.reading().warnings());
  }

  @Test
  void namesTheLineOfAFaultAfterManyPlainRows() {
    List<String> lines = lines("Source,Target,Weight");
    lines.add("1,2,heavy");
    assertThatThrownBy(() -> read(lines, "\n")).hasMessageContaining("line " + lines.size());
  }

  private Dataset read(List<String> lines, String end) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), String.join(end, lines) + end);
    return new GraphReader(new Request(Set.of())).read(file, Control.none()).dataset();
  }

  private static List<String> lines(String header) {
    Random random = new Random(1);
    String delimiter = header.replaceAll("[A-Za-z]", "").substring(0, 1);
    List<String> lines = new ArrayList<>(List.of(header));
    for (int row = 0; row < 12_000; row++) {
      boolean odd = row > 2000 && random.nextInt(20) == 0;
      lines.add(
          Stream.of(header.split(delimiter))
              .map(column -> cell(column, odd && random.nextBoolean(), random))
              .collect(Collectors.joining(delimiter)));
    }
    return lines;
  }

  private static String cell(String column, boolean odd, Random random) {
    return switch (column) {
      case "Weight" ->
          odd ? any(ODD_WEIGHTS, random) : any(List.of("1", "12", "0.25", "-1.5"), random);
      case "Type" ->
          any(List.of("Directed", "Undirected", odd ? "UNDIRECTED\u00a0" : "undirected"), random);
      case "Note" -> odd ? "\"a;b\"" : "note";
      default -> odd ? any(ODD_IDS, random) : Integer.toString(random.nextInt(3000));
    };
  }

  private static String any(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }
}
