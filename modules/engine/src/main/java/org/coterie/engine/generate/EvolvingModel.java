package org.coterie.engine.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Randomness;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.data.network.NetworkBuilder;
import org.coterie.engine.data.time.Clock;
import org.coterie.engine.data.time.Event;
import org.coterie.engine.data.time.Slices;
import org.coterie.engine.data.time.Timeline;
import org.coterie.engine.setting.Setting;
import org.coterie.engine.setting.Settings;
import org.coterie.engine.setting.ValueType;

/** A planted partition drawn afresh in each slice of time, while its groups drift and change. */
final class EvolvingModel extends Model {
  private static final Setting<Integer> SIZE = Shared.size(500);
  private static final Setting<Double> MIXING = Shared.mixing(0.3);
  private static final Setting<Double> DEGREE = Shared.degree(10);
  private static final Setting<Integer> GROUPS = Shared.groups(10);
  private static final Setting<Integer> SLICES =
      Setting.of(
          "slices",
          "Slices",
          ValueType.integer(1, 10_000),
          10,
          "The number of times, which count from 1.");
  private static final Setting<Double> MOVING =
      Shared.share(
          "moving", "Moving", 0.02, "The share of the nodes that draw a new group in each slice.");
  private static final Setting<Double> TURNOVER =
      Shared.share(
          "turnover",
          "Turnover",
          0,
          "The share of the nodes that newcomers replace in each slice.");
  private static final Setting<Integer> EVENTS =
      Setting.of(
          "events",
          "Events",
          ValueType.integer(0, 10_000),
          4,
          "How many slices bring an event, if there are enough: in turn a split, a merge, a birth and a death.");
  private static final List<Event.Kind> KINDS =
      List.of(Event.Kind.SPLIT, Event.Kind.MERGE, Event.Kind.BIRTH, Event.Kind.DEATH);

  /** The smaller part of a split, which gets the new number. */
  private static final double SPLIT_SHARE = 0.42;

  EvolvingModel() {
    super(
        "evolving",
        "Evolving network",
        "Groups that change over time: nodes move, come and go, and groups split, merge, start and end.",
        SIZE,
        MIXING,
        DEGREE,
        GROUPS,
        SLICES,
        MOVING,
        TURNOVER,
        EVENTS);
  }

  @Override
  public void validate(Settings values) {
    NestedBlocks.flat(values.get(SIZE), values.get(GROUPS), values.get(DEGREE), values.get(MIXING))
        .validate("in its group", "outside its group");
    Shared.require(values.get(GROUPS) > 1, "An evolving network needs at least 2 groups.");
    Shared.requireEdgeLimit(values.get(SIZE) * values.get(DEGREE) * values.get(SLICES) / 2);
  }

  @Override
  Benchmark build(Settings values, Randomness random, Control control) {
    int count = values.get(SLICES);
    Shared.requireMemory((20 * values.get(DEGREE) + 100) * values.get(SIZE) * count);
    People people = new People(values.get(SIZE), values.get(GROUPS), random);
    int eventCount = Math.min(values.get(EVENTS), count - 1);
    List<Event> events = new ArrayList<>();
    List<Slices.Slice> slices = new ArrayList<>();
    IntArrayList groupOfCopy = new IntArrayList();
    for (int slice = 0; slice < count; slice++) {
      control.progress(slice / (double) count);
      if (slice > 0) {
        people.drift(values.get(MOVING), values.get(TURNOVER));
      }
      if (events.size() < eventCount && slice == (events.size() + 1) * count / (eventCount + 1)) {
        events.add(people.change(slice, KINDS.get(events.size() % KINDS.size())));
      }
      Network drawn = people.draw(values.get(DEGREE), values.get(MIXING));
      int[] present =
          IntStream.range(0, drawn.nodeCount()).filter(node -> drawn.degree(node) > 0).toArray();
      slices.add(new Slices.Slice(slice + 1, slice + 2, present, drawn.induced(present)));
      Arrays.stream(present).map(people.groups::getInt).forEach(groupOfCopy::add);
    }
    Slices all = new Slices(people.groups.size(), Clock.NUMBERS, slices);
    return new Benchmark(
        new Timeline(all, groupOfCopy.toIntArray(), events),
        Memberships.of(people.groups.toIntArray(), people.groupCount));
  }

  /** Who is there now, and in which group everyone is or was last. */
  private static final class People {
    final IntArrayList groups = new IntArrayList();
    int groupCount;
    private final int[] present;
    private final Randomness random;

    People(int size, int groupCount, Randomness random) {
      this.random = random;
      this.groupCount = groupCount;
      present = IntStream.range(0, size).toArray();
      Arrays.stream(random.permutation(size)).forEach(place -> groups.add(place % groupCount));
    }

    void drift(double moving, double turnover) {
      int[] before = Arrays.stream(present).map(groups::getInt).toArray();
      for (int place = 0; place < present.length; place++) {
        if (random.nextDouble() < turnover) {
          present[place] = groups.size();
          groups.add(any(before));
        } else if (random.nextDouble() < moving) {
          groups.set(present[place], any(before));
        }
      }
    }

    Event change(int slice, Event.Kind kind) {
      Map<Integer, int[]> members = members();
      List<Integer> bySize = new ArrayList<>(members.keySet());
      bySize.sort(
          Comparator.comparingInt(group -> Objects.requireNonNull(members.get(group)).length));
      int small = bySize.get(0);
      int large = bySize.get(bySize.size() - 1);
      if (kind == Event.Kind.BIRTH) {
        move(node -> random.nextInt(bySize.size() + 1) == 0, () -> groupCount);
        return new Event(slice, kind, List.of(), List.of(groupCount++));
      }
      if (kind == Event.Kind.SPLIT || small == large) {
        move(
            node -> groups.getInt(node) == large && random.nextDouble() < SPLIT_SHARE,
            () -> groupCount);
        return new Event(slice, Event.Kind.SPLIT, List.of(large), List.of(large, groupCount++));
      }
      int second = bySize.get(1);
      boolean merges = kind == Event.Kind.MERGE;
      move(
          node -> groups.getInt(node) == small,
          () -> merges ? second : bySize.get(1 + random.nextInt(bySize.size() - 1)));
      return merges
          ? new Event(slice, kind, List.of(second, small), List.of(second))
          : new Event(slice, kind, List.of(small), List.of());
    }

    /** A pair that is drawn twice counts once, and a node that draws itself draws nothing. */
    Network draw(double degree, double mixing) {
      Map<Integer, int[]> members = members();
      NetworkBuilder edges = new NetworkBuilder();
      for (long edge = 0; edge < degree * present.length / 2; edge++) {
        int one = any(present);
        int other = any(Objects.requireNonNull(members.get(groups.getInt(one))));
        if (members.size() > 1 && random.nextDouble() < mixing) {
          while (groups.getInt(other) == groups.getInt(one)) {
            other = any(present);
          }
        }
        edges.addEdge(one, other);
      }
      return edges.build(groups.size()).withoutLoops().signs();
    }

    private void move(IntPredicate chosen, IntSupplier group) {
      for (int node : present) {
        if (chosen.test(node)) {
          groups.set(node, group.getAsInt());
        }
      }
    }

    private Map<Integer, int[]> members() {
      Partition partition = Partition.of(present.length, place -> groups.getInt(present[place]));
      Map<Integer, int[]> members = new TreeMap<>();
      for (int own = 0; own < partition.count(); own++) {
        int[] nodes = Arrays.stream(partition.members(own)).map(place -> present[place]).toArray();
        members.put(groups.getInt(nodes[0]), nodes);
      }
      return members;
    }

    private int any(int[] values) {
      return values[random.nextInt(values.length)];
    }
  }
}
