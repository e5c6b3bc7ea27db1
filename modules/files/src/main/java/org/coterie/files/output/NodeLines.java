package org.coterie.files.output;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.report.CsvText;
import org.jspecify.annotations.Nullable;

/**
 * Formats the lines of a node table. A decimal number is slow to write, and most repeat: the first
 * cells for each member of a community, and the rest by chance. So each is formatted once.
 */
final class NodeLines {
  private static final int REMEMBERED = 1 << 13;
  private static final int USUAL_LINE_LENGTH = 128;

  private final Dataset dataset;
  private final List<Attribute> own;
  private final Optional<Partition> communities;
  private final List<? extends NodeColumn> ofCommunity;
  private final List<? extends NodeColumn> ofNode;

  // Threads share these without a lock: what they hold is immutable, and a lost entry is made
  // again.
  private final @Nullable String[] communityCells;
  private final @Nullable Cell[] recent = new Cell[REMEMBERED];

  NodeLines(Dataset dataset, List<Attribute> own, List<? extends NodeColumn> found) {
    this.dataset = dataset;
    this.own = own;
    communities = found.stream().findFirst().flatMap(NodeColumn::sameWithin);
    int shared = 0;
    while (communities.isPresent()
        && shared < found.size()
        && found.get(shared).sameWithin().equals(communities)) {
      shared++;
    }
    ofCommunity = List.copyOf(found.subList(0, shared));
    ofNode = List.copyOf(found.subList(shared, found.size()));
    communityCells = new String[communities.map(Partition::count).orElse(0) + 1];
  }

  /** The lines of the nodes {@code from..to-1}, in UTF-8. Any thread may ask. */
  byte[] of(int from, int to) {
    StringBuilder text = new StringBuilder(USUAL_LINE_LENGTH * (to - from));
    for (int node = from; node < to; node++) {
      append(node, text);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void append(int node, StringBuilder text) {
    text.append(CsvText.quoted(CsvText.id(dataset.id(node))));
    text.append(',').append(CsvText.quoted(CsvText.text(dataset.label(node))));
    for (Attribute column : own) {
      text.append(',').append(CsvText.quoted(CsvText.text(column.text(node))));
    }
    text.append(communityCells(node));
    appendCells(ofNode, node, text).append('\n');
  }

  private String communityCells(int node) {
    int place = communities.isPresent() ? communities.get().communityOf(node) + 1 : 0;
    String cells = communityCells[place];
    if (cells == null) {
      cells = appendCells(ofCommunity, node, new StringBuilder()).toString();
      communityCells[place] = cells;
    }
    return cells;
  }

  private StringBuilder appendCells(
      List<? extends NodeColumn> columns, int node, StringBuilder text) {
    for (NodeColumn column : columns) {
      Object value = column.value(node);
      text.append(',');
      if (value instanceof Double) {
        text.append(decimal((Double) value));
      } else if (value instanceof String) {
        text.append(CsvText.quoted(CsvText.text((String) value)));
      } else if (value != null) {
        text.append(value);
      }
    }
    return text;
  }

  private String decimal(double value) {
    long bits = Double.doubleToLongBits(value);
    int slot = (int) HashCommon.mix(bits) & (REMEMBERED - 1);
    Cell cell = recent[slot];
    if (cell == null || cell.bits != bits) {
      cell = new Cell(bits, Double.toString(value));
      recent[slot] = cell;
    }
    return cell.text;
  }

  private static final class Cell {
    final long bits;
    final String text;

    Cell(long bits, String text) {
      this.bits = bits;
      this.text = text;
    }
  }
}
