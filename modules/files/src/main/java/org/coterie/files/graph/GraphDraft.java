package org.coterie.files.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.DatasetBuilder;
import org.coterie.engine.data.Needs;
import org.coterie.files.table.LookAlikeIds;
import org.coterie.files.table.Remarks;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Receives nodes and edges one by one, for the engine and, if one is wanted, a workspace. It keeps
 * nothing of its own, so that the largest tables can go through it.
 */
public final class GraphDraft {
  /** What a node or an edge takes in memory, roughly, for files that conjure up many. */
  public static final int BYTES_PER_ELEMENT = 200;

  private static final int PROGRESS_MASK = (1 << 16) - 1;

  private final Input input;
  private final Request request;
  private final DatasetBuilder builder;
  private final @Nullable WorkspaceDraft draft;
  private final HeapBudget budget;
  private long edges;
  private boolean weighted;

  public GraphDraft(Input input) {
    this(input, input.request().wantsWorkspace());
  }

  GraphDraft(Input input, boolean withWorkspace) {
    this.input = input;
    this.request = input.request();
    this.builder = new DatasetBuilder(request.useWeights(), request.needs());
    this.draft = withWorkspace ? new WorkspaceDraft() : null;
    this.budget = new HeapBudget(request, input.remarks(), Runtime.getRuntime().maxMemory());
  }

  /** The number of the node with this id, which is added if it is new. Nodes count from 0. */
  public int node(String id) {
    return builder.node(id);
  }

  /** As {@link #node(String)}, for an id that is a number from 0 to 999,999,999. */
  public int node(int id) {
    return builder.node(id);
  }

  /** Replaces the first {@code count} numbers with their {@link #node(int)}. */
  public void nodes(int[] numbers, int count) {
    builder.nodes(numbers, count);
  }

  public int nodeCount() {
    return builder.nodeCount();
  }

  public long edgeCount() {
    return edges;
  }

  public void edge(int source, int target, double weight, boolean directed) {
    builder.edge(source, target, weight, directed);
    if (draft != null) {
      draft.edge(source, target, weight, directed);
    }
    weighted |= weight != 1;
    if ((++edges & PROGRESS_MASK) == 0) {
      input.showProgress();
      budget.check(edges, builder.nodeCount(), weighted, input.file().progress());
    }
  }

  public void edgeColumn(Attribute column) {
    keepForEngine(column);
    if (draft != null) {
      draft.edgeColumn(column);
    }
  }

  /** Takes the edges' ids, labels, kinds or colours, which Gephi keeps apart from its columns. */
  public void edgeProperty(Attribute property) {
    if (property.id().equals("label") || property.id().equals("kind")) {
      keepForEngine(property);
    }
    if (draft != null) {
      draft.edgeProperty(property);
    }
  }

  /** Ends a file whose nodes have nothing but their ids. */
  public LoadedGraph finish() {
    if (!builder.idsAreNumbers()) {
      LookAlikeIds.warn(builder.nodeCount(), builder.ids()::get, input.remarks());
    }
    return finish(Map.of(), List.of());
  }

  /**
   * Ends a file that also describes its nodes.
   *
   * @param properties the nodes' label, x, y, z, size and color, where the file has them
   */
  LoadedGraph finish(Map<String, Attribute> properties, List<Attribute> ownColumns) {
    if (edges == 0) {
      input.remarks().warn("The file has no edges.");
    }
    Optional<NodeTable> nodes = input.nodeTable();
    nodes.ifPresent(table -> table.matchTo(builder.ids()));
    Optional<Workspace> workspace = Optional.empty();
    boolean layout = false;
    if (draft != null) {
      workspace = Optional.of(input.newWorkspace());
      GraphModel model = WorkspaceEdits.model(workspace.get());
      draft.copyTo(model, builder.ids(), properties, ownColumns);
      layout = Drawing.settle(model, nodes, input.remarks());
    }

    Attribute labels = properties.get("label");
    for (int node = 0; labels != null && node < labels.size(); node++) {
      builder.label(node, (String) labels.value(node));
    }
    List<Attribute> columns = new ArrayList<>(ownColumns);
    passOn(input.remarks());
    nodes.ifPresent(table -> join(table, columns));
    if (request.needs().contains(Needs.NODE_ATTRIBUTES)) {
      columns.forEach(builder::nodeAttribute);
    }
    return new LoadedGraph(builder.build(input.building()), workspace, layout);
  }

  private void join(NodeTable nodes, List<Attribute> columns) {
    int[] nodeOfRow = nodes.ids().stream().mapToInt(builder::node).toArray();
    for (int row = 0; row < nodeOfRow.length; row++) {
      if (nodes.label(row) != null) {
        builder.label(nodeOfRow[row], nodes.label(row));
      }
    }
    columns.removeIf(old -> nodes.replaces(old.id(), old.title()));
    for (Attribute column : nodes.columns()) {
      @Nullable Object[] values = new Object[builder.nodeCount()];
      for (int row = 0; row < nodeOfRow.length; row++) {
        values[nodeOfRow[row]] = column.value(row);
      }
      columns.add(new Attribute(column.id(), column.title(), values));
    }
    passOn(nodes.remarks());
  }

  private void passOn(Remarks remarks) {
    remarks.notes().forEach(builder::note);
    remarks.warnings().forEach(builder::warn);
  }

  private void keepForEngine(Attribute column) {
    if (request.needs().contains(Needs.EDGE_ROWS)) {
      builder.edgeAttribute(column);
    }
  }
}
