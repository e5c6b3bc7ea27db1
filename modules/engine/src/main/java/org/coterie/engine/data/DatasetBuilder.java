package org.coterie.engine.data;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.coterie.api.InputException;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.network.Directions;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.data.network.NetworkBuilder;
import org.coterie.engine.data.time.Spans;
import org.coterie.engine.report.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects nodes and edges from any source, and applies the rules for reading a graph. Every entry
 * point goes through this class, so all give the same result. A builder builds once.
 */
public final class DatasetBuilder {
  private final boolean useWeights;
  private final boolean keepEdgeRows;
  private final NodeIds ids = new NodeIds();
  private final List<@Nullable String> labels = new ArrayList<>();
  private final List<Attribute> nodeAttributes = new ArrayList<>();
  private final List<Attribute> edgeAttributes = new ArrayList<>();
  private final NetworkBuilder edges = new NetworkBuilder();
  private final @Nullable NetworkBuilder arcs;
  private final IntArrayList rowEnds = new IntArrayList();
  private final DoubleArrayList rowWeights = new DoubleArrayList();
  private final EdgeTally tally = new EdgeTally();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable Spans spans;

  /** With {@code useWeights} false, every edge counts as 1. */
  public DatasetBuilder(boolean useWeights, Set<Needs> needs) {
    this.useWeights = useWeights;
    this.keepEdgeRows = needs.contains(Needs.EDGE_ROWS);
    this.arcs = needs.contains(Needs.DIRECTIONS) ? new NetworkBuilder() : null;
  }

  /** Returns the row of the node with this id, adding the node if it is new. Rows count from 0. */
  public int node(String id) {
    return ids.row(id);
  }

  /** As {@link #node(String)}, for an id that is a number from 0 to 999,999,999. */
  public int node(int id) {
    return ids.row(id);
  }

  /** Replaces the first {@code count} numbers with their {@link #node(int)}. */
  public void nodes(int[] numbers, int count) {
    ids.rows(numbers, count);
  }

  /** Whether every id is a whole number in its one plain spelling. */
  public boolean idsAreNumbers() {
    return ids.areNumbers();
  }

  public int nodeCount() {
    return ids.size();
  }

  /** A live view of the ids, by row. */
  public List<String> ids() {
    return ids.byRow();
  }

  public void label(int row, @Nullable String label) {
    Objects.checkIndex(row, ids.size());
    while (labels.size() <= row) {
      labels.add(null);
    }
    labels.set(row, label);
  }

  /** Adds a column with a value per node row; later rows have none. */
  public void nodeAttribute(Attribute attribute) {
    nodeAttributes.add(attribute);
  }

  /** Adds a column with a value per call of {@link #edge}. */
  public void edgeAttribute(Attribute attribute) {
    edgeAttributes.add(attribute);
  }

  /** Says when the edges exist; its rows are the calls of {@link #edge}. */
  public void edgeSpans(Spans given) {
    spans = given;
  }

  /** Adds an edge between two node rows. */
  public void edge(int source, int target, double weight, boolean directed) {
    double counted = useWeights ? weight : 1;
    if (!Double.isFinite(counted)) {
      throw new InputException(
          String.format(
              "The edge from \"%s\" to \"%s\" has the weight %s. Give it a finite weight, or turn"
                  + " weights off (--no-weights).",
              ids().get(source), ids().get(target), weight));
    }
    edges.addEdge(source, target, counted);
    tally.count(counted, directed, source == target);
    if (arcs != null) {
      double forward = Math.abs(counted) / (directed ? 1 : 2);
      arcs.addEdge(2 * source, 2 * target + 1, forward);
      arcs.addEdge(2 * target, 2 * source + 1, directed ? 0 : forward);
    }
    if (keepEdgeRows) {
      rowEnds.add(source);
      rowEnds.add(target);
      rowWeights.add(counted);
    }
  }

  /** Adds a sentence to the report's account of how the graph was read. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public Dataset build(Control control) {
    tally.requireFiniteSum();
    int[] rowOfNode = ids.sortedRows(control);
    int[] nodeOfRow = new int[rowOfNode.length];
    List<String> sortedIds = ids.of(rowOfNode);
    for (int node = 0; node < rowOfNode.length; node++) {
      nodeOfRow[rowOfNode[node]] = node;
    }
    Network network = edges.build(nodeOfRow, control);
    if (arcs != null && tally.hasDirected()) {
      int[] ends = new int[2 * nodeOfRow.length];
      Arrays.setAll(ends, end -> 2 * nodeOfRow[end / 2] + end % 2);
      network = network.directed(Directions.of(arcs.build(ends, control)));
    }
    notes.addAll(tally.describe(useWeights, arcs != null));
    describeMerging(network, sortedIds);
    return new Dataset(
        network,
        sortedIds,
        new Attribute("label", "Label", labels.toArray()).reordered(rowOfNode),
        nodeAttributes.stream()
            .map(attribute -> attribute.reordered(rowOfNode))
            .collect(Collectors.toList()),
        new EdgeRows(
            rowEnds.intStream().map(row -> nodeOfRow[row]).toArray(),
            rowWeights.toDoubleArray(),
            edgeAttributes,
            spans),
        new Reading(tally.edges(), notes, warnings));
  }

  private void describeMerging(Network network, List<String> sortedIds) {
    if (edges.mergedEdges() == 0) {
      return;
    }
    String example =
        edges
            .firstMergedPair()
            .map(
                pair ->
                    String.format(
                        " For example, those between \"%s\" and \"%s\" were merged to %s.",
                        sortedIds.get(pair[0]),
                        sortedIds.get(pair[1]),
                        Text.number(network.weightBetween(pair[0], pair[1]))))
            .orElse("");
    notes.add(
        "Parallel and opposite edges were summed into one weight, which merged "
            + Text.count(edges.mergedEdges(), "edge")
            + " into others."
            + example);
  }
}
