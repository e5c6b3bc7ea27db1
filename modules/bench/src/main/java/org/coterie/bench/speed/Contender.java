package org.coterie.bench.speed;

import java.time.Duration;
import java.util.function.Function;
import org.coterie.api.Effort;
import org.coterie.api.Objective;
import org.coterie.bench.peers.GephiPeer;
import org.coterie.bench.peers.Leiden;
import org.coterie.bench.peers.Peer;
import org.coterie.engine.control.Control;
import org.coterie.engine.data.Dataset;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.data.network.Network;
import org.coterie.engine.papers.dynamical.DynamicalIteration;
import org.coterie.engine.run.Pipeline;
import org.coterie.engine.run.Result;
import org.coterie.engine.setting.CommonSettings;
import org.coterie.engine.setting.Settings;
import org.coterie.workspace.Internals;
import org.coterie.workspace.MethodStatistic;
import org.coterie.workspace.Methods;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/**
 * What the speed benchmark times. Each starts from the graph in memory, in the form that it uses.
 */
enum Contender {
  LEIDEN_2("CWTS Leiden, 2 iterations", network -> new Leiden(2).run(network, 1)),
  LEIDEN_10("CWTS Leiden, 10 iterations", network -> new Leiden(10).run(network, 1)),
  FAST("dynamical, modularity, fast", "dynamical", modularity(Effort.FAST)),
  BEST("dynamical, modularity, best", "dynamical", modularity(Effort.BEST)),
  DYNAMICAL("dynamical", "dynamical", Settings.DEFAULTS),
  PMC("pmc", "pmc", Settings.DEFAULTS),
  EFEC("efec", "efec", Settings.DEFAULTS),
  IN_GEPHI("dynamical in Gephi, with report", Contender::runInGephi),
  GEPHI("Gephi's Modularity", Contender::runGephisModularity);

  /** Gephi's Modularity is stopped after this long, and its time is then a lower bound. */
  static final Duration LIMIT = Duration.ofMinutes(2);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Network, Peer.Run> search;

  Contender(String title, Function<Network, Peer.Run> search) {
    this.title = title;
    this.search = search;
  }

  Contender(String title, String methodId, Settings settings) {
    this(title, network -> runEngine(network, methodId, settings));
  }

  String title() {
    return title;
  }

  Peer.Run run(Network network) {
    return search.apply(network);
  }

  private static Peer.Run runEngine(Network network, String methodId, Settings settings) {
    Result result =
        Pipeline.run(
            Internals.method(statistic(methodId)), Dataset.of(network), settings, Control.none());
    return new Peer.Run(result.partition(), result.seconds());
  }

  private static Peer.Run runInGephi(Network network) {
    GraphModel model =
        Lookup.getDefault()
            .lookup(ProjectController.class)
            .openNewWorkspace()
            .getLookup()
            .lookup(GraphModel.class);
    GephiPeer.copy(network, model);
    MethodStatistic statistic = statistic("dynamical");
    long start = System.nanoTime();
    statistic.execute(model);
    statistic.getReport();
    return new Peer.Run(Internals.result(statistic).partition(), (System.nanoTime() - start) / 1e9);
  }

  private static Peer.Run runGephisModularity(Network network) {
    return GephiPeer.MODULARITY
        .runWithin(network, LIMIT)
        .orElseGet(
            () ->
                new Peer.Run(
                    Partition.singletons(network.nodeCount()), (double) LIMIT.toSeconds()));
  }

  private static MethodStatistic statistic(String methodId) {
    return Methods.statistics().stream()
        .filter(statistic -> Internals.method(statistic).id().equals(methodId))
        .findFirst()
        .orElseThrow();
  }

  private static Settings modularity(Effort effort) {
    return Settings.DEFAULTS
        .with(DynamicalIteration.OBJECTIVE, Objective.MODULARITY)
        .with(CommonSettings.EFFORT, effort);
  }
}
