package org.coterie.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coterie.engine.data.NodeColumn;
import org.coterie.engine.data.community.Cover;
import org.coterie.engine.data.community.Hierarchy;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.scores.PartitionQuality;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.engine.steps.overlap.Shares;
import org.jspecify.annotations.Nullable;

/** Decides which columns a result has. */
public final class ResultColumns {
  public static final String COMMUNITY = "community";
  public static final String NAME = "name";
  public static final String MEMBERSHIPS = "memberships";
  public static final String SHARES = "shares";
  public static final String STABILITY = "stability";
  public static final String CHANGES = "changes";
  public static final String OVER_TIME = "over_time";
  public static final String LEVEL = "level_";

  private final Result result;
  private final List<ResultColumn> columns = new ArrayList<>();

  private ResultColumns(Result result) {
    this.result = result;
  }

  static List<ResultColumn> of(Result result) {
    ResultColumns all = new ResultColumns(result);
    boolean details = result.settings().get(CommonSettings.DETAILS);
    all.addPerCommunity(COMMUNITY, Integer.class, community -> community);
    if (details) {
      all.addDetails();
    }
    result.timeline().ifPresent(timeline -> all.add(CHANGES, Integer.class, timeline::changes));
    result.detection().cover().ifPresent(all::addMemberships);
    result.detection().hierarchy().ifPresent(all::addLevels);
    result
        .detection()
        .scores()
        .forEach(
            (suffix, values) -> {
              // Stability is there only because the user asked for several runs.
              if (details || suffix.equals(STABILITY)) {
                all.add(suffix, Double.class, n -> Double.isNaN(values[n]) ? null : values[n]);
              }
            });
    return all.columns;
  }

  private void addDetails() {
    Partition partition = result.partition();
    PartitionQuality quality = result.quality();
    addPerCommunity(NAME, String.class, result::name);
    addPerCommunity("size", Integer.class, partition::size);
    addPerCommunity("conductance", Double.class, quality::conductance);
    addPerCommunity("modularity", Double.class, quality::modularity);
    add("embeddedness", Double.class, quality::embeddedness);
  }

  private void addMemberships(Cover cover) {
    add(
        MEMBERSHIPS,
        String.class,
        node ->
            Arrays.stream(cover.communitiesOf(node))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(";")));
    if (result.settings().get(CommonSettings.DETAILS)) {
      add(SHARES, String.class, node -> Shares.text(result.dataset().network(), cover, node));
    }
  }

  private void addLevels(Hierarchy hierarchy) {
    for (int level = 0; level < hierarchy.levels().size(); level++) {
      addPartition(LEVEL + (level + 1), hierarchy.levels().get(level));
    }
  }

  private void addPartition(String suffix, Partition partition) {
    add(
        suffix,
        Integer.class,
        node -> partition.communityOf(node) == Partition.NONE ? null : partition.communityOf(node));
  }

  private void addPerCommunity(String suffix, Class<?> type, IntFunction<Object> ofCommunity) {
    Partition partition = result.partition();
    Object[] values = IntStream.range(0, partition.count()).mapToObj(ofCommunity).toArray();
    add(suffix, type, node -> values[partition.communityOf(node)], partition);
  }

  private void add(String suffix, Class<?> type, NodeColumn.Values values) {
    add(suffix, type, values, null);
  }

  private void add(
      String suffix, Class<?> type, NodeColumn.Values values, @Nullable Partition groups) {
    Partition partition = result.partition();
    columns.add(
        new ResultColumn(
            result.prefix(),
            suffix,
            type,
            node -> partition.communityOf(node) == Partition.NONE ? null : values.of(node),
            groups));
  }
}
