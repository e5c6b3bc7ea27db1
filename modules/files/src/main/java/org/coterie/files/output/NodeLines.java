package org.coterie.files.output;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.report.CsvText;
import org.jspecify.annotations.Nullable;

/**
 * Formats the lines of a node table, for one thread. Most cells repeat for each member of a
 * community, and a decimal number is slow to write, so each is formatted once and then remembered.
 */
final class NodeLines {
  private static final int REMEMBERED = 1 << 16;

  private final Dataset dataset;
  private final List<Attribute> own;
  private final List<? extends NodeColumn> found;
  private final StringBuilder text = new StringBuilder();
  private final @Nullable Object[] values;
  private final String[] cells;

  NodeLines(Dataset dataset, List<Attribute> own, List<? extends NodeColumn> found) {
    this.dataset = dataset;
    this.own = own;
    this.found = found;
    int size = Math.min(REMEMBERED, 4 * Integer.highestOneBit(dataset.nodeCount() | 1));
    values = new Object[size];
    cells = new String[size];
  }

  /** The lines of the nodes {@code from..to-1}, in UTF-8. */
  byte[] of(int from, int to) {
    text.setLength(0);
    for (int node = from; node < to; node++) {
      append(node);
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void append(int node) {
    text.append(CsvText.quoted(CsvText.id(dataset.id(node))));
    text.append(',').append(CsvText.quoted(CsvText.text(dataset.label(node))));
    for (Attribute column : own) {
      text.append(',').append(CsvText.quoted(CsvText.text(column.text(node))));
    }
    for (NodeColumn column : found) {
      Object value = column.value(node);
      text.append(',').append(value == null ? "" : cell(value));
    }
    text.append('\n');
  }

  private String cell(Object value) {
    int slot = HashCommon.mix(value.hashCode()) & (values.length - 1);
    if (!value.equals(values[slot])) {
      values[slot] = value;
      cells[slot] =
          value instanceof String ? CsvText.quoted(CsvText.text((String) value)) : value.toString();
    }
    return cells[slot];
  }
}
