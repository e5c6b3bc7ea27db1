package org.coterie.engine.papers.dynamical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.coterie.api.Objective;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.Crew;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.search.Clustering;
import org.coterie.engine.search.Goal;
import org.coterie.engine.search.Level;
import org.coterie.engine.search.Rates;
import org.coterie.engine.search.Workers;
import org.coterie.engine.testing.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values worked out for the barbell, independently of this code. */
class WorkedExamplesTest {
  private static final Level BARBELL = Level.of(Graphs.barbell());
  private static final int[] TRIANGLES = {0, 0, 0, 1, 1, 1};

  private final Workers workers = new Workers(Control.none());

  @Test
  void softStateHasItsSumsAndLikelihood() {
    Memberships state = state(0.8);
    assertNear(state.size[0], 3);
    assertNear(state.volume[0], 7);
    assertNear(state.inner[0], 2.2);
    assertNear(state.pairsInside[0], 6.96);
    assertNear(new GenerativeFitness(state).value(), -13.797376);
  }

  @Test
  void modularityMovesTheBridgeNodeTowardsItsTriangle() {
    Memberships state = state(0.8);
    Fitness fitness = PresetFitness.of(Objective.MODULARITY, 1, state);
    assertNear(fitness.exponent(2, 0), 0.814286);
    assertNear(fitness.exponent(2, 1), -0.171429);
    double lead =
        SoftIteration.logit(0.8, 2 * fitness.exponent(2, 0))
            - SoftIteration.logit(0.2, 2 * fitness.exponent(2, 1));
    assertNear(1 / (1 + Math.exp(-lead)), 0.933788);
    DenseIteration.update(state, fitness, 2);
    assertNear(state.shares[2][0], 0.914668);
  }

  @Test
  void generativeUpdateFollowsTheMendedEquation() {
    Memberships state = state(0.8);
    GenerativeFitness fitness = new GenerativeFitness(state);
    assertNear(fitness.gradient(2, 0), -0.814366);
    assertNear(fitness.gradient(2, 1), -1.947998);
    assertNear(fitness.exponent(2, 0), 0.516650);
    assertNear(fitness.exponent(2, 1), -2.202587);
    DenseIteration.update(state, fitness, 2);
    assertNear(state.shares[2][0], 0.983786);
  }

  @Test
  void gradientEqualsFiniteDifferences() {
    Memberships nudged = state(0.8);
    nudged.shares[2][0] += 1e-7;
    recount(nudged);
    GenerativeFitness fitness = new GenerativeFitness(state(0.8));
    assertThat((new GenerativeFitness(nudged).value() - fitness.value()) / 1e-7)
        .isCloseTo(fitness.gradient(2, 0), within(1e-5));
  }

  @Test
  void hardSplitHasItsLikelihoodAndGradient() {
    Memberships state = state(1);
    assertNear(new GenerativeFitness(state).value(), -7.298372);
    Fitness modularity = PresetFitness.of(Objective.MODULARITY, 1, state);
    assertNear(modularity.value() / 7, 5.0 / 14);
    assertNear(modularity.exponent(2, 0), 8.0 / 7);
    assertNear(modularity.exponent(2, 1), -0.5);
  }

  @Test
  void oneCommunityHasItsLikelihood() {
    double[][] shares = {{1}, {1}, {1}, {1}, {1}, {1}};
    assertNear(
        new GenerativeFitness(recount(new Memberships(BARBELL, shares))).value(), -10.363850);
  }

  @Test
  void degreeCorrectedScoreNeedsResolutionTwoForTheTriangles() {
    Goal goal = new Goal(Graphs.barbell(), Objective.GENERATIVE, 1);
    Clustering split = goal.fit(TRIANGLES.clone(), workers);
    assertNear(new Rates(split).outside(), 4.0 / 9);
    assertNear(split.totals().score().of(3, 7 * 7 / 28., 3), 0.441264);
    assertNear(split.totals().value(), -0.905095);
    assertNear(-split.totals().change(0, 2, 2, -1), 1.281566);
    assertNear(split.totals().change(1, 2, 1, 1), -0.238167);
    assertNear(
        goal.with(Objective.GENERATIVE, 2).fit(TRIANGLES.clone(), workers).totals().value(),
        0.481199);
  }

  @ParameterizedTest
  @CsvSource({"GENERATIVE, 0.820499", "MODULARITY, 0.886765"})
  void bridgeNodeIsLessThanSure(Objective objective, double expected) {
    Goal goal = new Goal(Graphs.barbell(), objective, 1);
    assertNear(
        Confidence.of(goal, Graphs.barbell(), Partition.of(TRIANGLES), Control.none())[2],
        expected);
  }

  @ParameterizedTest
  @CsvSource({"2, 5.6909", "30, 580.7133"})
  void ringsOfCliquesHaveTheirScores(int cliques, double expected) {
    Goal goal = new Goal(Graphs.ring(cliques, 5), Objective.GENERATIVE, 1);
    assertThat(goal.fit(Graphs.blocks(cliques, 5).toArray(), workers).totals().value())
        .isCloseTo(expected, within(1e-4));
  }

  private static Memberships state(double ownShare) {
    double[][] shares = new double[6][2];
    for (int node = 0; node < 6; node++) {
      shares[node][TRIANGLES[node]] = ownShare;
      shares[node][1 - TRIANGLES[node]] = 1 - ownShare;
    }
    return recount(new Memberships(BARBELL, shares));
  }

  private static Memberships recount(Memberships state) {
    state.recount(new Crew(Control.none()), Control.none());
    return state;
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-6));
  }
}
