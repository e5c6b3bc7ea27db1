package org.coterie.engine.search;

import java.util.Arrays;
import org.coterie.engine.control.FastMath;

/**
 * The log-likelihood of a degree-corrected block model, relative to having no communities. Like the
 * model of Li, Li and Li (2017), it gives each community an edge rate of its own and charges for
 * its size; unlike it, it expects more edges at nodes of high degree, so it does not group nodes by
 * degree.
 */
final class GenerativeScore implements Score {
  /** For searching. At 1, weak communities collapse into one; at 0, noise becomes communities. */
  static final double SIZE_COST = 2.0 / 3;

  /** The rate between communities, relative to chance, before any are known. */
  private static final double FIRST_OUTSIDE_RATE = 0.5;

  private static final double MAX_OUTSIDE_RATE = 0.999;

  /** Soft memberships leave rounding errors in an emptied community. */
  private static final double EMPTY = 1e-6;

  /** Most communities that are scored are small, and this is half of the work. */
  private static final double[] LOG_OF_SIZE = new double[256];

  static {
    Arrays.setAll(LOG_OF_SIZE, size -> FastMath.log(Math.max(1, size)));
  }

  private final double totalWeight;
  private final double logNodeCount;
  private final double sizeCost;
  private final double outsideRate;
  private final double perSquaredVolume;

  /** At a {@code sizeCost} of 1, each node pays in full for naming its community. */
  GenerativeScore(Level level, double sizeCost) {
    this(
        level.totalWeight(),
        FastMath.log(Math.max(1, level.linkedNodeCount())),
        sizeCost,
        FIRST_OUTSIDE_RATE);
  }

  private GenerativeScore(
      double totalWeight, double logNodeCount, double sizeCost, double outsideRate) {
    this.totalWeight = totalWeight;
    this.logNodeCount = logNodeCount;
    this.sizeCost = sizeCost;
    this.outsideRate = outsideRate;
    this.perSquaredVolume = outsideRate / (4 * totalWeight);
  }

  @Override
  public double of(double inner, double chance, double size) {
    if (size < EMPTY) {
      return 0;
    }
    double naming = sizeCost * size * (logOf(size) - logNodeCount);
    double expected = outsideRate * chance;
    return inner > expected && expected > 0
        ? naming + inner * FastMath.log(inner / expected) - inner + expected
        : naming;
  }

  private static double logOf(double size) {
    int whole = (int) size;
    return whole == size && whole < LOG_OF_SIZE.length ? LOG_OF_SIZE[whole] : FastMath.log(size);
  }

  /** The likelihood is subadditive, so only the new links and the saving in size can gain. */
  @Override
  public double weightNeeded(double gain, double strength, double size) {
    double mostPerWeight = -FastMath.log(2 * perSquaredVolume * strength);
    double mostForSize = sizeCost * size * (logNodeCount + 1);
    return (gain - mostForSize) / Math.max(1, mostPerWeight);
  }

  @Override
  public boolean isLikelihood() {
    return true;
  }

  @Override
  public Score fittedTo(Clustering clustering) {
    Rates rates = new Rates(clustering);
    return new GenerativeScore(
        totalWeight, logNodeCount, sizeCost, Math.min(MAX_OUTSIDE_RATE, rates.outside()));
  }

  @Override
  public double offset() {
    return totalWeight * (FastMath.log(outsideRate) - outsideRate + 1);
  }
}
