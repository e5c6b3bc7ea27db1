package org.coterie.files.table;

import java.util.ArrayList;
import java.util.List;

/** The rows of a text file or a sheet. */
interface RowSource {
  /** Fills {@code row} with the next row, or returns false at the end. */
  boolean next(Row row);

  /** Fills {@code edges} with the plain rows that come next, or returns false if none does. */
  default boolean nextPlain(PlainEdges edges) {
    return false;
  }

  /** What separates the cells; {@link DelimitedRows#NONE} in a sheet. */
  char delimiter();

  /** Reads the next rows that are not blank, as many as are needed to judge a table by. */
  default List<Row> sample(int maxRows) {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    Row row = new Row();
    while (rows.size() < maxRows && cells < 200L * maxRows && next(row)) {
      if (row.length() > 0) {
        rows.add(row);
        cells += row.size() + row.length() / 64;
        row = new Row();
      }
    }
    return rows;
  }
}
