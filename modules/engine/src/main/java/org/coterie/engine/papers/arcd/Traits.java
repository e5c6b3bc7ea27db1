package org.coterie.engine.papers.arcd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coterie.api.AttributeKind;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.attribute.CodedColumn;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.search.WeightSums;

/**
 * The attribute values that set each community apart from the other nodes. A value ranks by its
 * share among the members times the log of how much commoner it is there: its part in the
 * divergence between the two. So neither words that everyone uses nor oddities of one node lead.
 */
final class Traits {
  private static final int KEPT = 5;
  private static final int NAME_PARTS = 3;
  private static final int MAX_PART_LENGTH = 30;

  /** A further value enters the name if it ranks at least this high, relative to the first. */
  private static final double RUNNER_UP_SHARE = 0.5;

  /** A value must be this many standard errors commoner inside than outside. */
  private static final double MIN_DEVIATIONS = 2;

  private final List<List<Trait>> traits = new ArrayList<>();
  private final Partition partition;

  Traits(List<CodedColumn> columns, Partition partition, Control control) {
    this.partition = partition;
    IntStream.range(0, partition.count()).forEach(community -> traits.add(new ArrayList<>()));
    for (CodedColumn column : columns) {
      int[] frequencies = column.frequencies();
      int filled = column.filledCount();
      WeightSums counts = new WeightSums();
      for (int community = 0; community < partition.count(); community++) {
        control.checkCancelled();
        int size = count(column, partition.members(community), counts);
        for (int index = 0; index < counts.count() && size < filled; index++) {
          int value = counts.label(index);
          double inside = counts.sum(value);
          if (inside > 1) {
            offer(
                traits.get(community),
                new Trait(column, value, inside, size, frequencies[value] - inside, filled - size));
          }
        }
        counts.clear();
      }
    }
  }

  /** The most telling values first; there may be none. */
  List<Trait> of(int community) {
    return traits.get(community);
  }

  /** A name for each community, or a blank if nothing sets it apart. No two are the same. */
  List<String> names(IntFunction<String> byMembers) {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int community = 0; community < partition.count(); community++) {
      List<Trait> own = of(community);
      String name =
          own.stream()
              .filter(trait -> trait.rank >= RUNNER_UP_SHARE * own.get(0).rank)
              .limit(NAME_PARTS)
              .map(Trait::shortName)
              .collect(Collectors.joining(", "));
      names.add(
          name.isEmpty() || taken.add(name)
              ? name
              : name + " (" + byMembers.apply(community) + ")");
    }
    return names;
  }

  /** Adds the members' values to the counts, and returns how many members have any. */
  static int count(CodedColumn column, int[] members, WeightSums counts) {
    int size = 0;
    for (int node : members) {
      size += column.has(node) ? 1 : 0;
      for (int entry = column.firstEntry(node); entry < column.endEntry(node); entry++) {
        counts.add(column.value(entry), 1);
      }
    }
    return size;
  }

  private static void offer(List<Trait> best, Trait trait) {
    int place = best.size();
    while (place > 0 && trait.rank > best.get(place - 1).rank) {
      place--;
    }
    if (place < KEPT && trait.rank > 0) {
      best.add(place, trait);
      best.subList(Math.min(KEPT, best.size()), best.size()).clear();
    }
  }

  /** One value, with its share of the members and of the other nodes that have the column. */
  static final class Trait {
    final double inside;
    final double outside;
    private final CodedColumn column;
    private final int value;
    private final double rank;

    private Trait(
        CodedColumn column, int value, double count, int size, double otherCount, int otherSize) {
      this.column = column;
      this.value = value;
      inside = count / size;
      outside = otherCount / otherSize;
      double overall = (count + otherCount) / (size + otherSize);
      double error = Math.sqrt(overall * (1 - overall) * (1.0 / size + 1.0 / otherSize));
      boolean telling = inside - outside > MIN_DEVIATIONS * error;
      rank = telling ? (inside - outside) * FastMath.log(inside / overall) : 0;
    }

    /** The value with its column, such as {@code office: Boston}. */
    String fullName() {
      return column.title() + ": " + valueName();
    }

    String valueName() {
      String name = column.name(value);
      return name.codePointCount(0, name.length()) <= MAX_PART_LENGTH
          ? name
          : name.substring(0, name.offsetByCodePoints(0, MAX_PART_LENGTH - 1)) + "…";
    }

    /** A number, a level or a yes says nothing without its column. */
    private String shortName() {
      String name = column.name(value);
      boolean speaksForItself =
          column.kind() == AttributeKind.TEXT
              || (!column.isScaled()
                  && name.codePoints().anyMatch(Character::isLetter)
                  && !name.matches("(?i)[a-z]|true|false|yes|no|other|none|unknown"));
      return speaksForItself ? valueName() : column.title() + " " + valueName();
    }
  }
}
