package org.coterie.workspace.after;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coterie.engine.report.Text;
import org.coterie.engine.run.Result;
import org.coterie.engine.run.ResultColumns;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.engine.setting.Setting;
import org.coterie.engine.setting.Settings;
import org.coterie.engine.setting.ValueType;
import org.coterie.workspace.graph.GraphLocks;
import org.coterie.workspace.graph.NodeColours;
import org.coterie.workspace.graph.ResultWriter;
import org.coterie.workspace.graph.Snapshot;
import org.coterie.workspace.graph.TimeColumn;
import org.coterie.workspace.style.Colouring;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.openide.util.Lookup;

/** A finished result on its way into a graph, with the names and colours that it inherits there. */
public final class Publication {
  /** Without a value, the nodes are coloured unless the user has coloured them. */
  public static final Setting<Boolean> COLOUR =
      Setting.optional(
          "colour",
          "Colour the nodes",
          ValueType.onOff(),
          "unless coloured already",
          "Gives each community a colour. Workspace > "
              + RestoreColoursAction.TITLE
              + " undoes it.");

  /** The Data Laboratory hides any further columns. */
  private static final int COLUMNS_SHOWN = 20;

  private final Snapshot snapshot;
  private final GraphModel model;
  private final Inheritance inheritance;
  private final Result result;
  private final Colouring colouring;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();

  /** Reads what the graph holds, and changes nothing. */
  public Publication(Snapshot snapshot, Result fresh) {
    this.snapshot = snapshot;
    model = snapshot.model();
    inheritance = GraphLocks.call(model, () -> new Inheritance(snapshot.model(), fresh));
    result = inheritance.result();
    colouring = Colouring.of(result, inheritance.colours());
  }

  /** The settings of a run in Gephi. */
  public static List<Setting<?>> withColour(List<Setting<?>> settings) {
    List<Setting<?>> all = new ArrayList<>(settings);
    all.add(COLOUR);
    return all;
  }

  /** The values for a dialog to start with. Leave to replace columns is given for one run only. */
  public static Settings inDialog(Settings remembered) {
    return remembered
        .with(CommonSettings.OVERWRITE, false)
        .with(COLOUR, remembered.find(COLOUR).orElse(true));
  }

  /** Writes the columns and, as {@link #COLOUR} says, the colours. */
  public void write(Settings settings) {
    GraphLocks.run(
        model,
        () -> {
          boolean paint =
              settings
                  .find(COLOUR)
                  .orElseGet(() -> !Inheritance.wouldLoseColours(model, result.prefix()));
          boolean paintsOver = paint && NodeColours.areUsersOwn(model);
          Set<Node> before = Results.assigned(model, result.prefix());
          ResultWriter.write(snapshot, result, colouring, paint);
          inheritance.remember();
          if (!before.isEmpty()) {
            before.removeAll(Results.assigned(model, result.prefix()));
          }
          describe(paint, paintsOver, before.size());
        });
    LatestRun.keep(model, result);
    for (ResultListener listener : Lookup.getDefault().lookupAll(ResultListener.class)) {
      listener.resultWritten(
          model,
          result.timeline().isPresent()
              ? TimeColumn.title(result.prefix()).toLowerCase(Locale.ROOT)
              : CommunityColumns.id(result.prefix()));
    }
  }

  /** The result, with the names that it inherited. */
  public Result result() {
    return result;
  }

  public Colouring colouring() {
    return colouring;
  }

  /** What writing cost of an earlier result. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What a user of Gephi's window may wonder about. */
  public List<String> hints() {
    return List.copyOf(hints);
  }

  private void describe(boolean painted, boolean paintedOver, int emptied) {
    if (emptied > 0) {
      warnings.add(
          String.format(
              "The earlier result \"%s\" was replaced, which emptied the cells of %s that a filter hides or that this run left out. To keep a result, give the next run another column prefix (--prefix).",
              result.prefix(), Text.count(emptied, "node")));
    }
    if (!painted) {
      hints.add(
          "The nodes were not painted in these colours. To paint them, choose "
              + result.prefix()
              + "_"
              + ResultColumns.COMMUNITY
              + " in Appearance > Partition.");
    } else if (paintedOver) {
      hints.add(
          "The nodes had other colours. Workspace > "
              + RestoreColoursAction.TITLE
              + " brings them back.");
    }
    if (model.getNodeTable().countColumns() > COLUMNS_SHOWN) {
      hints.add(
          "The Data Laboratory shows "
              + COLUMNS_SHOWN
              + " columns at a time, and the nodes now have more. Choose among them with its light bulb, or use Workspace > "
              + RemoveResultAction.TITLE
              + ".");
    }
  }
}
