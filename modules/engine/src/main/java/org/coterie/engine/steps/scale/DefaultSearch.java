package org.coterie.engine.steps.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coterie.api.Effort;
import org.coterie.api.Objective;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.community.LinkWeights;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.scores.DescriptionLength;
import org.coterie.engine.search.Dispersion;
import org.coterie.engine.search.Fit;
import org.coterie.engine.search.FittedModularity;
import org.coterie.engine.search.Goal;
import org.coterie.engine.search.Modularity;
import org.coterie.engine.search.Multilevel;
import org.coterie.engine.search.Starts;
import org.coterie.engine.steps.verdict.Verdict;

/**
 * The communities that Coterie gives when nothing is asked for. The generative model finds groups
 * of any size, and is trusted as far as the network bears it out. Where it does not, the broader
 * communities of modularity take over, if they are more than chance.
 */
public final class DefaultSearch {
  /**
   * With less than this share of the modularity within reach, a large community may hide others.
   */
  private static final double MIN_MODULARITY_KEPT = 0.8;

  /** A community is large unless the largest is this many times its size. */
  private static final int LARGE = 3;

  private static final double TIE = 1e-9;

  private final Network network;
  private final Effort effort;
  private final Multilevel.Prelude softening;
  private final long seed;

  private Goal goal;
  private Partition partition;
  private final List<String> notes = new ArrayList<>();

  /** Searches at once. A given resolution turns the choice of scale off. */
  public DefaultSearch(
      Network given,
      Optional<Double> resolution,
      Effort effort,
      Multilevel.Prelude softening,
      long seed,
      Control control) {
    Network whole = given.withoutLoops().normalised();
    this.network = whole.positivePart();
    this.effort = effort;
    this.softening = softening;
    this.seed = seed;
    goal = new Goal(network, Objective.GENERATIVE, resolution.orElse(1.0));
    partition =
        network.edgeCount() == 0
            ? Partition.singletons(network.nodeCount())
            : search(goal, control.part(0, 0.85));
    if (whole.hasNegativeWeights()) {
      repel(whole, resolution, control.part(0.85, 1));
    } else if (resolution.isEmpty() && network.edgeCount() > 0) {
      chooseScale(control.quiet());
    }
  }

  /** The default's communities, for a method that starts from them. */
  public static Partition communities(Network network, long seed, Control control) {
    return new DefaultSearch(
            network, Optional.empty(), Effort.NORMAL, Multilevel.Prelude.NONE, seed, control)
        .partition;
  }

  public Partition partition() {
    return partition;
  }

  /** What the last step of the search maximised. */
  public Goal goal() {
    return goal;
  }

  /** Sentences on the choices that were made. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private Partition search(Goal wanted, Control control) {
    return new Starts(wanted, effort, softening).connected(network, seed, control);
  }

  /** The likelihood knows only attraction, so its simpler form with two rates a sign takes over. */
  private void repel(Network signed, Optional<Double> resolution, Control control) {
    FittedModularity search = new FittedModularity(signed, partition, seed, control.quiet());
    FittedModularity.Outcome outcome =
        resolution
            .map(given -> search.at(given, control))
            .orElseGet(() -> search.automatic(Dispersion.of(signed), control));
    partition = outcome.partition();
    goal = new Goal(signed, Objective.MODULARITY, outcome.resolution());
    notes.add(
        "Negative edges push their ends apart: the groups of the positive edges were redrawn with both signs.");
  }

  private void chooseScale(Control control) {
    LinkWeights weights = new LinkWeights(network, partition, control);
    Scale scale = new Scale(weights, control);
    if (!scale.cutsAnEdge()) {
      Goal finer = goal.with(Objective.GENERATIVE, 2);
      Partition second = search(finer, control);
      if (!second.equals(partition)) {
        goal = finer;
        partition = second;
        notes.add("Resolution 1 divided nothing, so the search was repeated at 2.");
        weights = new LinkWeights(network, partition, control);
        scale = new Scale(weights, control);
      }
    }
    if (scale.isNatural(control) || !broaden(control)) {
      divideLarge(new Fit(weights), control);
    }
  }

  /** Proven communities are never given up for unproven ones. */
  private boolean broaden(Control control) {
    Partition broad =
        new Starts(modularity(), effort, Multilevel.Prelude.NONE)
            .from(network, partition, seed, control);
    boolean better =
        isProven(broad) || (!isProven(partition) && Verdict.of(network, broad, control).isClear());
    if (better) {
      adopt(
          broad,
          "The finest groups are only pieces of broader ones, so the broader ones, of highest modularity, are shown. For the fine ones, set the resolution to 1.");
    }
    return better;
  }

  /** The model leaves whole what only hubs, or a mild contrast of weights, would divide. */
  private void divideLarge(Fit whole, Control control) {
    // Dividing communities can win back no more than what chance puts inside them.
    if (whole.modularity(1) >= MIN_MODULARITY_KEPT * whole.modularity(0)) {
      return;
    }
    int[] labels = partition.toArray();
    for (int community = 0;
        community < partition.count() && LARGE * partition.size(community) > partition.size(0);
        community++) {
      int[] members = partition.members(community);
      Network inside = network.induced(members);
      Partition parts = Modularity.optimise(inside, 1, seed, control);
      int[] divided = labels.clone();
      for (int place = 0; place < members.length; place++) {
        divided[members[place]] =
            partition.count() + members[parts.firstMember(parts.communityOf(place))];
      }
      if (modularityOf(divided) > modularityOf(labels)
          && Verdict.of(inside, parts, control).isClear()) {
        labels = divided;
      }
    }
    if (whole.modularity(1) + TIE < MIN_MODULARITY_KEPT * modularityOf(labels)) {
      adopt(
          Partition.of(labels),
          "The first search left much of the network in one community, which has clear parts, so modularity divided it.");
    }
  }

  private double modularityOf(int[] labels) {
    return new Fit(network, Partition.of(labels)).modularity(1);
  }

  private boolean isProven(Partition communities) {
    return DescriptionLength.savedPerEdge(network, communities) > 0;
  }

  private Goal modularity() {
    return goal.with(Objective.MODULARITY, 1);
  }

  private void adopt(Partition communities, String reason) {
    goal = modularity();
    partition = communities;
    notes.clear();
    notes.add(reason);
  }
}
