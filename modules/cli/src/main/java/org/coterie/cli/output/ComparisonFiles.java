package org.coterie.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coterie.analysis.KeptResults;
import org.coterie.analysis.Reports;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.run.Result;
import org.coterie.engine.run.ResultColumn;
import org.coterie.engine.run.compare.Comparison;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.engine.setting.Settings;
import org.coterie.explore.picture.Placement;
import org.coterie.files.graph.LoadedGraph;
import org.coterie.files.output.Format;
import org.coterie.files.output.GraphFiles;
import org.coterie.files.output.NodeTableCsv;
import org.coterie.files.output.OutputFiles;
import org.coterie.workspace.graph.Snapshot;
import org.gephi.graph.api.Node;

/** Writes the report of a comparison, and the graph or node table with the kept columns. */
public final class ComparisonFiles {
  private final Map<Path, Format> formats = new LinkedHashMap<>();
  private final Settings settings;

  /** Refuses an unknown extension. */
  public ComparisonFiles(List<Path> outputs, Settings settings) {
    this.settings = settings;
    outputs.forEach(file -> formats.put(file, Format.ofGraphOr(file, Format.HTML, Format.CSV)));
  }

  public boolean hasGraphFile() {
    return formats.values().stream().anyMatch(Format::isGraph);
  }

  private boolean hasColumns() {
    return formats.values().stream().anyMatch(format -> format != Format.HTML);
  }

  /** Throws if a kept column would replace one of the user's. */
  public void requireRoom(LoadedGraph graph) {
    if (hasColumns()) {
      KeptResults.requireRoom(graph.withNodeColumns().model(), settings);
    }
  }

  /** Returns any warnings. */
  public List<String> write(
      Comparison comparison, LoadedGraph graph, OutputFiles files, Control control)
      throws IOException {
    Dataset dataset = graph.dataset();
    List<Result> kept = hasColumns() ? comparison.kept() : List.of();
    if (hasGraphFile()) {
      Snapshot snapshot = Snapshot.of(graph.model(), dataset);
      KeptResults.write(comparison, snapshot, Settings.DEFAULTS);
      if (!graph.hasLayout()) {
        Placement.computed(
                dataset.network(),
                comparison.recommended().partition(),
                Placement.Style.suiting(dataset.network()),
                settings.get(CommonSettings.SEED),
                control.stage("Laying out", 0, 1))
            .applyTo(
                IntStream.range(0, dataset.nodeCount())
                    .mapToObj(snapshot::node)
                    .toArray(Node[]::new));
      }
    }
    List<ResultColumn> columns =
        kept.stream().flatMap(result -> result.columns().stream()).toList();
    for (Map.Entry<Path, Format> output : formats.entrySet()) {
      Path file = output.getKey();
      switch (output.getValue()) {
        case HTML ->
            files.writeText(
                file, out -> out.write(Reports.of(comparison, kept, dataset, settings).asPage()));
        case CSV ->
            files.write(
                file,
                out -> NodeTableCsv.write(dataset, columns, column -> true, out, control.quiet()));
        default -> GraphFiles.write(graph.workspace().orElseThrow(), file, files);
      }
    }
    return NodeTableCsv.changedIdsWarning(dataset)
        .filter(warning -> formats.containsValue(Format.CSV))
        .stream()
        .toList();
  }
}
