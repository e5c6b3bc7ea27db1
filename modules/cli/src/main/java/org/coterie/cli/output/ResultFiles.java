package org.coterie.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coterie.analysis.OverTimeStatistic;
import org.coterie.analysis.collapse.Collapse;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Attribute;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.run.CommunityTable;
import org.coterie.engine.run.Result;
import org.coterie.engine.run.ResultColumns;
import org.coterie.engine.run.TimeTables;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.explore.page.WebPage;
import org.coterie.explore.picture.Picture;
import org.coterie.explore.picture.Placement;
import org.coterie.files.graph.LoadedGraph;
import org.coterie.files.output.Format;
import org.coterie.files.output.GraphFiles;
import org.coterie.files.output.NodeTableCsv;
import org.coterie.files.output.OutputFiles;
import org.coterie.workspace.Internals;
import org.coterie.workspace.MethodStatistic;
import org.coterie.workspace.Methods;
import org.coterie.workspace.after.Inheritance;
import org.coterie.workspace.graph.ColumnWriter;
import org.coterie.workspace.graph.Snapshot;
import org.coterie.workspace.report.Alluvial;
import org.coterie.workspace.style.Colouring;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Writes a result's files. The layout and the picture are made once, and only if needed. */
public final class ResultFiles {
  private final LoadedGraph graph;
  private final OutputOptions options;
  private final Control control;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private Result result;
  private boolean inWorkspace;
  private @Nullable Colouring colouring;
  private @Nullable Placement placement;
  private @Nullable Picture picture;

  public ResultFiles(Result result, LoadedGraph graph, OutputOptions options, Control control) {
    this.result = result;
    this.graph = graph;
    this.options = options;
    this.control = control;
  }

  public void write(OutputFiles files) throws IOException {
    if (options.hasGraphFile()
        || (options.hasNodeTable() && NodeTableCsv.usesPrefix(result.dataset(), result.prefix()))) {
      putInWorkspace();
    }
    if (options.hasGraphFile() && (options.wantsNewLayout() || !graph.hasLayout())) {
      placement().applyTo(nodes());
    }
    for (Path file : options.files) {
      Format format = Format.of(file, Format.values());
      Picture drawn = format.isPicture() || format == Format.HTML ? picture() : null;
      Control writing = control.stage("Writing " + file.getFileName(), 0, 1);
      if (format == Format.CSV) {
        files.write(
            file,
            out ->
                NodeTableCsv.write(result.dataset(), result.columns(), this::isKept, out, writing));
        NodeTableCsv.changedIdsWarning(result.dataset()).ifPresent(warnings::add);
      } else if (drawn == null) {
        GraphFiles.write(graph.workspace().orElseThrow(), file, files);
      } else {
        writeDrawn(drawn, format, file, files);
      }
    }
    if (options.summary != null) {
      files.writeText(options.summary, out -> CommunityTable.write(result, out));
    }
    writeTime(files);
    // Last, so that a project among the other outputs does not get the new workspace.
    if (options.collapsed != null) {
      writeCollapsed(options.collapsed, files);
    }
  }

  private void writeTime(OutputFiles files) throws IOException {
    if (options.timeline != null) {
      files.writeText(
          options.timeline,
          out ->
              TimeTables.writeTimeline(result.timeline().orElseThrow(), result.dataset()::id, out));
    }
    if (options.events != null) {
      files.writeText(
          options.events, out -> TimeTables.writeEvents(result.timeline().orElseThrow(), out));
    }
    if (options.alluvial != null) {
      Alluvial diagram = Alluvial.of(result, colouring());
      Format format = Format.of(options.alluvial, Format.values());
      files.write(options.alluvial, out -> diagram.write(format.name(), options.dpi(), out));
      diagram.missingFontWarning().ifPresent(warnings::add);
    }
  }

  private void writeCollapsed(Path file, OutputFiles files) throws IOException {
    if (options.collapsedFormat().orElseThrow() == Format.CSV) {
      files.writeText(file, out -> CommunityTable.writeGraph(result, out));
      return;
    }
    Workspace collapsed =
        Collapse.of(
            graph.workspace().orElseThrow(),
            result.prefix() + "_" + ResultColumns.COMMUNITY,
            result.settings().get(CommonSettings.WEIGHTS));
    Lookup.getDefault().lookup(ProjectController.class).openWorkspace(collapsed);
    GraphFiles.write(collapsed, file, files);
  }

  /** The result as it was written, with any names that it took over from an earlier one. */
  public Result result() {
    return result;
  }

  /** Sentences on choices that writing made. */
  public List<String> notes() {
    return notes;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void writeDrawn(Picture drawn, Format format, Path file, OutputFiles files)
      throws IOException {
    switch (format) {
      case PNG -> files.write(file, out -> drawn.writePng(options.dpi(), out));
      case SVG -> files.write(file, drawn::writeSvg);
      case PDF -> files.write(file, drawn::writePdf);
      default -> {
        String page =
            WebPage.of(
                file, result, result.dataset().attributes(), colouring(), placement(), drawn);
        files.writeText(file, out -> out.write(page));
      }
    }
    drawn.missingFontWarning().ifPresent(warnings::add);
  }

  /** Goes through the method's statistic, so that the columns are those of a run in Gephi. */
  private void putInWorkspace() {
    MethodStatistic statistic =
        result.timeline().isPresent()
            ? new OverTimeStatistic()
            : Methods.statistics().stream()
                .filter(candidate -> Internals.method(candidate).id().equals(result.asked().id()))
                .findFirst()
                .orElseThrow();
    boolean keepColours =
        !options.recolour && Inheritance.wouldLoseColours(graph.model(), result.prefix());
    statistic.setColourNodes(!keepColours);
    Internals.adopt(statistic, result);
    if (options.has(Format.GEPHI::equals)) {
      // The controller keeps the report in the workspace.
      Lookup.getDefault().lookup(StatisticsController.class).execute(statistic);
    } else {
      statistic.execute(graph.model());
    }
    result = Internals.result(statistic);
    colouring = Internals.colouring(statistic);
    inWorkspace = true;
    if (keepColours && options.hasGraphFile()) {
      notes.add("In graph files the nodes keep their own colours; --recolour replaces them.");
    }
  }

  /**
   * False for an earlier result's columns that the workspace has dropped, or that only it holds.
   */
  private boolean isKept(Attribute column) {
    if (column.title().equalsIgnoreCase(result.prefix() + "_" + ColumnWriter.MEMBERSHIP_LIST)) {
      return false;
    }
    return !inWorkspace
        || Stream.of(graph.model().getNodeTable().toArray())
            .anyMatch(present -> column.title().equals(present.getTitle()));
  }

  private Picture picture() throws IOException {
    if (picture == null) {
      picture = new Picture(result, placement(), colouring(), options.labels());
    }
    return picture;
  }

  private Colouring colouring() {
    if (colouring == null) {
      colouring = Colouring.of(result);
    }
    return colouring;
  }

  private Placement placement() {
    if (placement == null) {
      Network network = result.dataset().network();
      long seed = result.settings().get(CommonSettings.SEED);
      placement =
          graph.hasLayout() && !options.wantsNewLayout()
              ? Placement.kept(network, nodes())
              : Placement.computed(
                  network,
                  result.partition(),
                  Objects.requireNonNullElse(options.layout, Placement.Style.suiting(network)),
                  seed,
                  control.stage("Laying out", 0, 1));
    }
    return placement;
  }

  private Node[] nodes() {
    Snapshot snapshot = Snapshot.of(graph.model(), result.dataset());
    return IntStream.range(0, result.dataset().nodeCount())
        .mapToObj(snapshot::node)
        .toArray(Node[]::new);
  }
}
