package org.coterie.files.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Crew;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.report.CsvText;

/** The node table: each node's id, label and own columns, then the result's columns. */
public final class NodeTableCsv {
  private static final int LINES_PER_BLOCK = 1 << 10;
  private static final int BLOCKS_AT_ONCE = 32;

  private NodeTableCsv() {}

  /** Whether a column of the input could be one that a result with this prefix replaces. */
  public static boolean usesPrefix(Dataset dataset, String prefix) {
    String start = prefix + "_";
    return dataset.attributes().stream()
        .anyMatch(column -> column.title().regionMatches(true, 0, start, 0, start.length()));
  }

  /** Writes the input's columns that pass {@code kept}, unless the result has their name. */
  public static void write(
      Dataset dataset,
      List<? extends NodeColumn> found,
      Predicate<Attribute> kept,
      OutputStream out,
      Control control)
      throws IOException {
    List<Attribute> own =
        dataset.attributes().stream()
            .filter(kept)
            .filter(old -> found.stream().noneMatch(f -> f.name().equalsIgnoreCase(old.title())))
            .collect(Collectors.toList());
    List<String> cells = new ArrayList<>(List.of("Id", "Label"));
    own.forEach(column -> cells.add(CsvText.text(column.title())));
    found.forEach(column -> cells.add(column.name()));
    out.write(CsvText.row(cells).getBytes(StandardCharsets.UTF_8));
    int nodes = dataset.nodeCount();
    NodeLines lines = new NodeLines(dataset, own, found);
    try (Crew crew = new Crew(control)) {
      for (int done = 0; done < nodes; done += BLOCKS_AT_ONCE * LINES_PER_BLOCK) {
        control.progress((double) done / nodes);
        int first = done;
        byte[][] blocks =
            new byte[Math.min(BLOCKS_AT_ONCE, (nodes - done - 1) / LINES_PER_BLOCK + 1)][];
        crew.run(
            blocks.length,
            (block, worker) -> {
              int from = first + block * LINES_PER_BLOCK;
              blocks[block] = lines.of(from, Math.min(nodes, from + LINES_PER_BLOCK));
            });
        for (byte[] block : blocks) {
          out.write(block);
        }
      }
    }
  }

  public static Optional<String> changedIdsWarning(Dataset dataset) {
    return IntStream.range(0, dataset.nodeCount())
        .mapToObj(dataset::id)
        .filter(id -> !CsvText.id(id).equals(id))
        .findFirst()
        .map(
            id ->
                "In the CSV, a space stands before ids such as \""
                    + id
                    + "\", which a spreadsheet would run as formulas. Gephi and Coterie ignore it;"
                    + " in other programs, trim the ids before you join on them.");
  }
}
