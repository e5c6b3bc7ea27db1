package org.coterie.bench.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs each trial when its figures are first asked for, and remembers them. */
final class Results {
  private final Map<String, Path> samples;
  private final int repeats;
  private final Map<List<Object>, List<Figures>> known = new HashMap<>();

  Results(Map<String, Path> samples, int repeats) {
    this.samples = samples;
    this.repeats = repeats;
  }

  boolean has(String graph) {
    return samples.containsKey(graph);
  }

  /** Lets the contenders take turns, so that a slow spell of the machine hits them alike. */
  void runInTurns(String graph, List<Contender> contenders) {
    Trial.Kind kind = Trial.Kind.COLD;
    for (int turn = 1; turn <= repeats; turn++) {
      for (Contender contender : contenders) {
        median(graph, contender, kind, Math.min(turn, repeatsOf(contender, kind)));
      }
    }
  }

  private Figures get(String graph, Contender contender, Trial.Kind kind) {
    return median(graph, contender, kind, repeatsOf(contender, kind));
  }

  Figures cold(String graph, Contender contender) {
    return get(graph, contender, Trial.Kind.COLD);
  }

  double bytesPerEdge(String graph, Contender contender) {
    return get(graph, contender, Trial.Kind.HEAP).cost();
  }

  /** Heap trials and Gephi's Modularity are too slow to repeat. */
  private int repeatsOf(Contender contender, Trial.Kind kind) {
    return kind == Trial.Kind.HEAP || contender == Contender.GEPHI ? 1 : repeats;
  }

  private Figures median(String graph, Contender contender, Trial.Kind kind, int count) {
    List<Figures> trials =
        known.computeIfAbsent(List.of(graph, contender, kind), key -> new ArrayList<>());
    while (trials.size() < count) {
      trials.add(Trial.launch(Objects.requireNonNull(samples.get(graph)), contender, kind));
    }
    return Trial.median(trials);
  }
}
