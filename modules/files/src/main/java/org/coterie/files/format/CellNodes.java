package org.coterie.files.format;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.coterie.files.graph.GraphDraft;
import org.coterie.files.table.Decimals;
import org.coterie.files.table.LookAlikeIds;
import org.coterie.files.table.Remarks;
import org.coterie.files.table.TableReader;

/** Turns the cells of a table into nodes, for one side of a two-mode network or for all nodes. */
final class CellNodes {
  /** These start the ids of a two-mode network whose sides may have the same names. */
  static final String ROWS = "row:";

  static final String COLUMNS = "column:";
  static final String KEPT_APART =
      "Read as a two-mode network, whose sides are kept apart by ids such as row:1 and column:1.";

  private final TableReader table;
  private final GraphDraft graph;
  private final String prefix;

  /** Spares a two-mode table of numbers the making of an id for every cell. */
  private final Int2IntOpenHashMap nodeOfNumber = new Int2IntOpenHashMap();

  private int columnWithDecimals = EdgeColumns.NONE;

  CellNodes(TableReader table, GraphDraft graph, String prefix) {
    this.table = table;
    this.graph = graph;
    this.prefix = prefix;
    nodeOfNumber.defaultReturnValue(-1);
  }

  /** Reads 12.0 as 12 in one of these columns, if it has only such ids and the other has 12. */
  void matchDecimals(int one, int other) {
    for (int column : new int[] {one, other}) {
      if (table
              .sample(column)
              .allMatch(cell -> Decimals.isMissing(cell) || !Decimals.whole(cell).equals(cell))
          && table.sample(column).anyMatch(Decimals::isNumber)
          && table.sample(one + other - column).anyMatch(cell -> cell.matches("-?\\d+"))) {
        columnWithDecimals = column;
        table
            .remarks()
            .note(
                "In the column "
                    + Remarks.quote(table.header().get(column))
                    + ", ids such as 1.0 were read as 1.");
      }
    }
  }

  /** The node that this cell of the table's present row names. */
  int node(int column) {
    int number = table.plainInteger(column);
    if (number < 0) {
      String id =
          column == columnWithDecimals ? Decimals.whole(table.cell(column)) : table.cell(column);
      if (id.indexOf('\n') >= 0) {
        table.warn("An id runs over several lines. Check the quotation marks.");
      }
      int known = graph.nodeCount();
      int node = graph.node(prefix.isEmpty() ? id : prefix + id);
      if (node == known) {
        LookAlikeIds.warnIfMissing(id, table);
      }
      return node;
    }
    return numbered(number);
  }

  /** The node that a cell with this plain number names. */
  int numbered(int number) {
    if (prefix.isEmpty()) {
      return graph.node(number);
    }
    int node = nodeOfNumber.get(number);
    if (node < 0) {
      node = graph.node(prefix + number);
      nodeOfNumber.put(number, node);
    }
    return node;
  }
}
