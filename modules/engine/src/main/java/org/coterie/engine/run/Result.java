package org.coterie.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.time.Timeline;
import org.coterie.engine.method.Detection;
import org.coterie.engine.method.Method;
import org.coterie.engine.method.Metric;
import org.coterie.engine.report.Section;
import org.coterie.engine.scores.CommunityNames;
import org.coterie.engine.scores.PartitionQuality;
import org.coterie.engine.setting.Settings;
import org.coterie.engine.steps.overlap.Shares;

/** A finished run: everything that columns, colours, reports and files are made from. */
public final class Result {
  private final Method method;
  private final Settings settings;
  private final Dataset dataset;
  private final Detection detection;

  private final PartitionQuality quality;
  private final CommunityNames centralNames;
  private double seconds;
  private Method asked;
  private String reason = "";

  Result(Method method, Settings settings, Dataset dataset, Detection detection, double seconds) {
    this(
        method,
        settings,
        dataset,
        detection,
        seconds,
        new PartitionQuality(dataset.network(), detection.partition()));
  }

  Result(
      Method method,
      Settings settings,
      Dataset dataset,
      Detection detection,
      double seconds,
      PartitionQuality quality) {
    this.method = method;
    this.asked = method;
    this.settings = settings;
    this.dataset = dataset;
    this.detection = detection;
    this.seconds = seconds;
    this.quality = quality;
    this.centralNames = new CommunityNames(dataset, detection.partition(), quality);
  }

  /** The method that ran. */
  public Method method() {
    return method;
  }

  /** The method that the user asked for, which may have chosen the one that ran. */
  public Method asked() {
    return asked;
  }

  /** Which method was chosen and why; empty if the user named it. */
  public Optional<String> reason() {
    return Optional.of(reason).filter(text -> !text.isEmpty());
  }

  Result chosenBy(Method chooser, String why, double secondsOfChoosing) {
    Result copy = copy(detection);
    copy.asked = chooser;
    copy.reason = why;
    copy.seconds += secondsOfChoosing;
    return copy;
  }

  private Result copy(Detection changed) {
    Result copy = new Result(method, settings, dataset, changed, seconds, quality);
    copy.asked = asked;
    copy.reason = reason;
    return copy;
  }

  public Settings settings() {
    return settings;
  }

  public Dataset dataset() {
    return dataset;
  }

  public Detection detection() {
    return detection;
  }

  public Partition partition() {
    return detection.partition();
  }

  public PartitionQuality quality() {
    return quality;
  }

  /** The time from the network in memory to the finished communities. */
  public double seconds() {
    return seconds;
  }

  public String prefix() {
    return Pipeline.prefix(method, settings);
  }

  /** Whether the community is a single node with no edge to another. */
  public boolean isIsolated(int community) {
    return partition().size(community) == 1
        && dataset.network().degree(partition().firstMember(community)) == 0;
  }

  /** How many of the communities are isolated nodes. */
  public int isolatedCount() {
    return (int) IntStream.range(0, partition().count()).filter(this::isIsolated).count();
  }

  /** Present for a run over time. */
  public Optional<Timeline> timeline() {
    return detection.timeline();
  }

  /** The partition's communities, and over time also those that are no node's main one. */
  public int communityBound() {
    return Math.max(partition().count(), timeline().map(Timeline::communityCount).orElse(0));
  }

  public String name(int community) {
    List<String> names = detection.names();
    return community < names.size() && !names.get(community).isBlank()
        ? names.get(community)
        : centralNames.name(community);
  }

  /** A copy in which some communities, by id, have other names. */
  public Result withNames(Map<Integer, String> changed) {
    List<String> names = new ArrayList<>();
    for (int community = 0; community < communityBound(); community++) {
      names.add(changed.getOrDefault(community, name(community)));
    }
    return copy(detection.withNames(names));
  }

  /** The community's most central nodes, the most central first. */
  public int[] topMembers(int community, int limit) {
    return centralNames.topMembers(community, limit);
  }

  /** The metrics that every run has, then the method's own and any against a truth. */
  public List<Metric> metrics() {
    List<Metric> metrics = new ArrayList<>(quality.metrics());
    metrics.addAll(detection.metrics());
    return metrics;
  }

  /** The parts of the report that depend on the method and the settings. */
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>(detection.sections());
    detection
        .cover()
        .filter(cover -> cover.sharedCount() > 0)
        .ifPresent(cover -> sections.add(0, Shares.section(dataset, cover, this::name, prefix())));
    return sections;
  }

  /** Warnings from reading the graph and from the run. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(dataset.reading().warnings());
    warnings.addAll(detection.warnings());
    return warnings;
  }

  /** The node columns to write, the community first. */
  public List<ResultColumn> columns() {
    return ResultColumns.of(this);
  }
}
