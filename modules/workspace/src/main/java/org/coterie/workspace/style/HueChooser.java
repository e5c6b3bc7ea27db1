package org.coterie.workspace.style;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.search.WeightSums;
import org.jspecify.annotations.Nullable;

/** Gives each group of a partition a colour that differs from its neighbours' colours. */
final class HueChooser {
  /** Colours this far apart in Oklab are told apart at a glance. */
  private static final double CLEAR_GAP = 0.12;

  private static final int CANDIDATES_TRIED = 24;
  private static final int NEIGHBOURS_HEEDED = 12;

  private final Network network;
  private final Partition partition;
  private final WeightSums ties = new WeightSums();
  private final Color[] colours;
  private final @Nullable Oklab[] places;
  private final Map<Color, Oklab> placeOfColour = new HashMap<>();

  /** The palette, the longest unused colour first. */
  private final List<Color> queue = new ArrayList<>(Palette.EXTENDED);

  private HueChooser(Network network, Partition partition) {
    this.network = network;
    this.partition = partition;
    this.colours = new Color[partition.count()];
    this.places = new Oklab[partition.count()];
  }

  /** The groups in {@code kept} get the colour given there; isolated nodes are grey. */
  static List<Color> choose(Network network, Partition partition, Map<Integer, Color> kept) {
    HueChooser chooser = new HueChooser(network, partition);
    new TreeMap<>(kept).forEach(chooser::assign);
    for (int group = 0; group < partition.count(); group++) {
      if (partition.size(group) == 1 && network.degree(partition.firstMember(group)) == 0) {
        chooser.colours[group] = Palette.ISOLATED;
      } else if (!kept.containsKey(group)) {
        chooser.assign(group, chooser.bestFor(group));
      }
    }
    return List.of(chooser.colours);
  }

  private void assign(int group, Color colour) {
    colours[group] = colour;
    places[group] = place(colour);
    if (queue.remove(colour)) {
      queue.add(colour);
    }
  }

  private Color bestFor(int group) {
    if (group < Palette.SAFE.size() && Palette.SAFE.contains(queue.get(0))) {
      return queue.get(0);
    }
    List<Oklab> neighbours = colouredNeighbours(group);
    Color best = queue.get(0);
    double bestGap = -1;
    for (int index = 0; index < CANDIDATES_TRIED && bestGap < CLEAR_GAP; index++) {
      Oklab candidate = place(queue.get(index));
      double gap = CLEAR_GAP;
      for (Oklab neighbour : neighbours) {
        gap = Math.min(gap, candidate.distance(neighbour));
      }
      if (gap > bestGap) {
        bestGap = gap;
        best = queue.get(index);
      }
    }
    return best;
  }

  /** The most strongly tied ones, since a group may touch more groups than there are colours. */
  private List<Oklab> colouredNeighbours(int group) {
    for (int node : partition.members(group)) {
      addTies(node);
    }
    IntArrayList strongest = new IntArrayList();
    for (int index = 0; index < ties.count(); index++) {
      if (places[ties.label(index)] == null) {
        continue;
      }
      int place = strongest.size();
      while (place > 0 && isStronger(index, strongest.getInt(place - 1))) {
        place--;
      }
      if (place < NEIGHBOURS_HEEDED) {
        strongest.add(place, index);
        strongest.size(Math.min(strongest.size(), NEIGHBOURS_HEEDED));
      }
    }
    List<Oklab> neighbours = new ArrayList<>();
    strongest.forEach(
        (int index) -> neighbours.add(Objects.requireNonNull(places[ties.label(index)])));
    ties.clear();
    return neighbours;
  }

  private void addTies(int node) {
    for (int link = network.firstLink(node), end = network.endLink(node); link < end; link++) {
      int other = partition.communityOf(network.neighbour(link));
      if (other != Partition.NONE) {
        ties.add(other, Math.abs(network.weight(link)));
      }
    }
  }

  private boolean isStronger(int index, int rival) {
    // Single precision, so that the unit of the weights cannot break a tie.
    float ratio = (float) (ties.sumAt(index) / ties.sumAt(rival));
    return ratio > 1 || (ratio == 1 && ties.label(index) < ties.label(rival));
  }

  private Oklab place(Color colour) {
    return placeOfColour.computeIfAbsent(colour, Oklab::of);
  }
}
