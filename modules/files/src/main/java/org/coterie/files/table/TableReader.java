package org.coterie.files.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coterie.api.InputException;
import org.coterie.engine.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table row by row, as people save them: in any usual encoding, with any usual delimiter,
 * under titles and comments, packed or in a workbook. What it skips or guesses is in its {@link
 * #warnings}, and what it cannot settle is an {@link InputException} that names the file and line.
 */
public final class TableReader implements AutoCloseable {
  private final InputFile file;
  private final Remarks remarks;
  private final RowSource source;
  private final Heading heading;
  private final Iterator<Row> pending;
  private final List<List<String>> sample = new ArrayList<>();
  private final List<String> header;

  /** Then a row of numbers could be the header again. */
  private final boolean numberInHeader;

  private final Row scratch = new Row();
  private @Nullable Decimals[] decimals = new Decimals[0];
  private Row row = scratch;
  private int maxCells;
  private int comments;

  private TableReader(InputFile file, RowSource source) {
    this.file = file;
    this.remarks = file.remarks();
    this.source = source;

    heading = new Heading(source, file.options(), remarks);
    pending = heading.rest().iterator();
    int width = 0;
    for (Row data : heading.rest()) {
      if (!heading.isComment(data) && !heading.repeatsHeader(data)) {
        sample.add(data.cells());
        width = Math.max(width, data.filled());
      }
    }
    if (sample.isEmpty() && !hasHeader()) {
      throw remarks.error("The file is empty.");
    }
    List<String> names = new ArrayList<>(heading.names());
    while (!hasHeader() && names.size() < width) {
      names.add("Column " + (names.size() + 1));
    }
    header = List.copyOf(names);
    maxCells = header.size();
    numberInHeader = heading.names().stream().map(ColumnNames::key).anyMatch(Decimals::isNumber);
  }

  /** Opens a table and finds its header. */
  public static TableReader open(Path path, TableOptions options) {
    return open(InputFile.open(path, options));
  }

  /** Reads a file that is open already, and closes it with the table. */
  public static TableReader open(InputFile file) {
    try {
      switch (file.content()) {
        case TEXT:
          return new TableReader(
              file, Delimiters.split(file.text(), file.options(), file.remarks()));
        case WORKBOOK:
          return new TableReader(file, Workbook.openSheet(file));
        case OLD_WORKBOOK:
          return new TableReader(file, OldWorkbook.openSheet(file));
        default:
          throw file.remarks()
              .error("This file cannot be read as a table. Save it as .xlsx or CSV.");
      }
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  public boolean hasHeader() {
    return !heading.names().isEmpty();
  }

  /**
   * The names of the columns, which may repeat or be blank; "Column 1" and so on if it has none.
   */
  public List<String> header() {
    return header;
  }

  /** The first rows of data, without their blank last cells. {@link #next} still gives them. */
  public List<List<String>> sample() {
    return Collections.unmodifiableList(sample);
  }

  /** The sample's cells in this column that are not blank. */
  public Stream<String> sample(int column) {
    return sample.stream()
        .filter(cells -> column < cells.size() && !cells.get(column).isEmpty())
        .map(cells -> cells.get(column));
  }

  /** The cells of the comments, titles and header above the data, joined by spaces. */
  public List<String> preamble() {
    return heading.top().stream()
        .map(line -> String.join(" ", line.cells()))
        .collect(Collectors.toList());
  }

  /** Whether the first column only counts the rows, as in tables from R and pandas. */
  public boolean hasRowNumbers() {
    return header.get(0).isEmpty() && sample.stream().allMatch(row -> row.get(0).matches("\\d+"));
  }

  /** Accepts rows of any length, which are otherwise a sign of a misplaced delimiter. */
  public void allowLongRows() {
    maxCells = Integer.MAX_VALUE;
  }

  /** Moves to the next row of data, or returns false at the end. */
  public boolean next() {
    while (advance()) {
      if (row.length() > 0 && !isSkipped()) {
        if (row.size() > maxCells && row.filled() > maxCells) {
          throw error(
              String.format(
                  "This row has %d cells, but the table has %s. Put quotation marks round a cell"
                      + " that holds the delimiter, or name the delimiter with --delimiter.",
                  row.filled(), Text.count(maxCells, "column")));
        }
        if (heading.reordersHeader(row)) {
          warn(
              "Read as data, but it looks like the header in another order. If tables were joined,"
                  + " give them the same order of columns.");
        }
        return true;
      }
    }
    if (comments > 0) {
      remarks.note("Skipped " + Text.count(comments, "comment line") + " inside the table.");
      comments = 0;
    }
    return false;
  }

  /** Takes the plain rows that come next, if any do, in place of a {@link #next} for each. */
  public boolean nextPlain(PlainEdges edges) {
    return !pending.hasNext() && !numberInHeader && source.nextPlain(edges);
  }

  /** The row's line in the file, from 1. */
  public long line() {
    return row.line();
  }

  /** The number of cells in this row, blank ones included. */
  public int size() {
    return row.size();
  }

  /** The trimmed text of a cell; empty if it is blank or past the end of the row. */
  public String cell(int column) {
    return row.cell(column);
  }

  /** The number of characters in a cell. */
  public int length(int column) {
    return row.length(column);
  }

  /** Whether a cell is a word such as Total. */
  public boolean isTotal(int column) {
    return row.isTotal(column);
  }

  public boolean isBlank(int column) {
    return row.isBlank(column);
  }

  /** The value of a cell such as 0 or 120, or -1 for any other, 007 included. Allocates nothing. */
  public int plainInteger(int column) {
    return row.plainInteger(column);
  }

  /** The finite number in a cell, or an error. */
  public double number(int column) {
    int plain = row.plainInteger(column);
    if (plain >= 0) {
      return plain;
    }
    String text = cell(column);
    Decimals reader = decimalsOf(column);
    if (reader.isDoubtful(text)) {
      if (!reader.canGuess()) {
        throw error(reader.doubt(text));
      }
      warn(reader.doubt(text));
    }
    double value = reader.parse(text);
    if (!Double.isFinite(value)) {
      boolean otherMark = Double.isNaN(value) && Decimals.isNumber(text);
      throw error(
          String.format(
              "%s in the column %s %s.",
              Remarks.quote(text),
              Remarks.quote(header.get(column)),
              otherMark
                  ? "does not have the column's decimal mark. Use one mark throughout, and name it"
                      + " with --decimal"
                  : "is not a finite number"));
    }
    return value;
  }

  /** A reader for numbers that are written like these cells. */
  public Decimals decimals(Stream<String> cells) {
    return Decimals.of(file.options().decimalMark(), source.delimiter() == ';', cells);
  }

  /** An error that names the file and this row's line. */
  public InputException error(String message) {
    return remarks.error(line(), message);
  }

  /** Warns of this row; the rows with the same message share one warning. */
  public void warn(String message) {
    remarks.warn(line(), message);
  }

  /** For what there is to say about the file as a whole. */
  public Remarks remarks() {
    return remarks;
  }

  public List<String> notes() {
    return remarks.notes();
  }

  public List<String> warnings() {
    return remarks.warnings();
  }

  /** The share of the file that has been read, or 0 if its size is unknown. */
  public double progress() {
    return file.progress();
  }

  @Override
  public void close() {
    file.close();
  }

  private boolean advance() {
    if (pending.hasNext()) {
      row = pending.next();
      return true;
    }
    row = scratch;
    return source.next(row);
  }

  private boolean isSkipped() {
    if (heading.repeatsHeader(row)) {
      warn("Skipped, because it repeats the header.");
    } else if (!heading.isComment(row)) {
      return false;
    } else if (heading.fits(row)) {
      warn("Skipped as a comment. If it is data, put quotation marks round its first cell.");
    } else {
      comments++;
    }
    return true;
  }

  Decimals decimalsOf(int column) {
    if (column >= decimals.length) {
      decimals = Arrays.copyOf(decimals, Math.max(header.size(), column + 1));
    }
    Decimals reader = decimals[column];
    if (reader == null) {
      reader = decimals(sample(column));
      decimals[column] = reader;
    }
    return reader;
  }
}
