package org.coterie.files.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coterie.api.InputException;
import org.coterie.engine.data.Needs;
import org.coterie.engine.report.Text;
import org.coterie.files.graph.ColumnValues;
import org.coterie.files.graph.GraphDraft;
import org.coterie.files.graph.Input;
import org.coterie.files.graph.LoadedGraph;
import org.coterie.files.graph.Request;
import org.coterie.files.graph.WeightChoice;
import org.coterie.files.table.ColumnNames;
import org.coterie.files.table.Decimals;
import org.coterie.files.table.PlainEdges;
import org.coterie.files.table.Remarks;
import org.coterie.files.table.TableReader;

/**
 * Reads a table with one edge on each row. This is the path of the largest networks, whose rows
 * come in runs of {@link PlainEdges}.
 */
final class EdgeTableReader implements FormatReader {
  private final Input input;
  private final TableReader table;
  private final EdgeColumns columns;
  private final Request request;
  private final boolean twoMode;
  private final boolean ownWeight;
  private final List<ColumnValues> kept = new ArrayList<>();

  /** With {@code twoMode}, a source and a target are different nodes whatever their names. */
  EdgeTableReader(Input input, EdgeColumns columns, boolean twoMode) {
    this.input = input;
    this.table = input.table();
    this.columns = columns;
    this.request = input.request();
    this.twoMode = twoMode;
    ownWeight =
        columns.weight == EdgeColumns.NONE
            || !table.hasHeader()
            || WeightChoice.isWeight(table.header().get(columns.weight));
    for (int column = 0; request.keepsEdgeColumns() && column < table.header().size(); column++) {
      // A column such as count also stays under its own name.
      if (!columns.uses(column) || (column == columns.weight && !ownWeight)) {
        kept.add(new ColumnValues(table, column));
      }
    }
  }

  /** As in Gephi, an edge is directed unless the table says otherwise. */
  @Override
  public LoadedGraph read() {
    return readEdges(true).finish();
  }

  GraphDraft readEdges(boolean directed) {
    GraphDraft graph = new GraphDraft(input);
    CellNodes sources = new CellNodes(table, graph, twoMode ? CellNodes.ROWS : "");
    CellNodes targets = twoMode ? new CellNodes(table, graph, CellNodes.COLUMNS) : sources;
    if (twoMode) {
      table.remarks().note(CellNodes.KEPT_APART);
    } else {
      sources.matchDecimals(columns.source, columns.target);
    }
    TotalRows totals = new TotalRows(table, columns);
    boolean dictionaries = holdsDictionaries();
    ColumnValues kinds =
        columns.kind != EdgeColumns.NONE && request.keepsEdgeColumns()
            ? new ColumnValues(table, columns.kind)
            : null;
    boolean allSkipped = !table.sample().isEmpty();
    PlainEdges plain = plainEdges();
    boolean needsCells = dictionaries || kinds != null || !kept.isEmpty();
    while (true) {
      while (!needsCells && table.nextPlain(plain)) {
        allSkipped = false;
        addAll(plain, sources, targets, graph, totals, directed);
      }
      if (!table.next()) {
        break;
      }
      if (dictionaries && table.length(2) > "{}".length()) {
        throw table.error(
            "This edge has data as NetworkX writes them. To read those, give --format networkx.");
      }
      if (totals.isTotal()) {
        table.warn("Skipped, because it sums up the rows above it.");
        continue;
      }
      if (!hasEnds()) {
        continue;
      }
      allSkipped = false;
      double weight = weight();
      totals.add(weight);
      graph.edge(
          sources.node(columns.source),
          targets.node(columns.target),
          weight,
          directed && !isUndirected());
      if (request.keepsEdgeColumns()) {
        kept.forEach(ColumnValues::addCell);
      }
      if (kinds != null) {
        kinds.addCell();
      }
    }
    if (allSkipped) {
      throw table
          .remarks()
          .error("No row has both ends of an edge. Name the columns with --columns.");
    }
    if (kinds != null) {
      graph.edgeProperty(kinds.asText("kind", "Kind"));
    }
    addColumns(graph);
    noteUnusedTimes();
    return graph;
  }

  private boolean holdsDictionaries() {
    return !table.hasHeader()
        && table.header().size() == 3
        && table.sample(2).anyMatch(cell -> cell.startsWith("{"))
        && request.columns().isEmpty();
  }

  private PlainEdges plainEdges() {
    int weight = readsWeights() ? columns.weight : EdgeColumns.NONE;
    return new PlainEdges(table, columns.source, columns.target, weight, columns.direction);
  }

  private void addAll(
      PlainEdges plain,
      CellNodes sources,
      CellNodes targets,
      GraphDraft graph,
      TotalRows totals,
      boolean directed) {
    int[] ends = plain.ends();
    int count = plain.count();
    if (twoMode) {
      for (int end = 0; end < 2 * count; end++) {
        ends[end] = (end % 2 == 0 ? sources : targets).numbered(ends[end]);
      }
    } else {
      graph.nodes(ends, 2 * count);
    }
    for (int row = 0; row < count; row++) {
      totals.add(plain.weight(row));
      graph.edge(
          ends[2 * row],
          ends[2 * row + 1],
          plain.weight(row),
          directed && !plain.isUndirected(row));
    }
  }

  private void noteUnusedTimes() {
    int time = ColumnNames.find(table.header(), "timeset", "time", "timestamp", "date", "start");
    if (time >= 0 && !columns.uses(time) && !request.needs().contains(Needs.TIMES)) {
      table
          .remarks()
          .note(
              "The edges of all times in the column "
                  + Remarks.quote(table.header().get(time))
                  + " were read as one network. Communities over Time (--over-time) follows the changes.");
    }
  }

  private void addColumns(GraphDraft graph) {
    for (ColumnValues column : kept) {
      if (column.isNamed("id")) {
        graph.edgeProperty(column.asText("id", "Id"));
      } else if (column.isNamed("label")) {
        graph.edgeProperty(column.asText("label", "Label"));
      }
    }
    kept.removeIf(column -> column.isNamed("id") || column.isNamed("label"));
    ColumnValues.typed(kept, Set.of("id", "label", "timeset", "weight", "kind"))
        .forEach(graph::edgeColumn);
  }

  private boolean hasEnds() {
    if (table.size() <= Math.max(columns.source, columns.target)) {
      throw table.error(
          String.format(
              "This row has %s, starting with %s, so it does not name both ends of an edge. Complete it or remove it.",
              Text.count(table.size(), "cell"), Remarks.quote(table.cell(0))));
    }
    if (table.isBlank(columns.source) || table.isBlank(columns.target)) {
      table.warn("Skipped, because one end of the edge is blank.");
      return false;
    }
    return true;
  }

  private boolean readsWeights() {
    return columns.weight != EdgeColumns.NONE && (request.useWeights() || request.wantsWorkspace());
  }

  private double weight() {
    if (!readsWeights()) {
      return 1;
    }
    if (table.isBlank(columns.weight)
        || (!ownWeight
            && table.plainInteger(columns.weight) < 0
            && Decimals.isMissing(table.cell(columns.weight)))) {
      if (request.useWeights()) {
        table.warn("The weight is blank, and counts as 1.");
      }
      return 1;
    }
    try {
      return table.number(columns.weight);
    } catch (InputException e) {
      if (!request.useWeights()) {
        table.warn("The weight is not a number, and is saved as 1.");
        return 1;
      }
      throw new InputException(
          String.format(
              "%s Mend the edge from %s to %s, or give --no-weights.",
              e.getMessage(),
              Remarks.quote(table.cell(columns.source)),
              Remarks.quote(table.cell(columns.target))),
          e);
    }
  }

  private boolean isUndirected() {
    return columns.direction != EdgeColumns.NONE
        && table.cell(columns.direction).equalsIgnoreCase("undirected");
  }
}
