package org.coterie.bench.kernels;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import org.coterie.engine.control.Control;
import org.coterie.engine.control.FastMath;
import org.coterie.engine.data.community.Partition;
import org.coterie.engine.generate.Models;
import org.coterie.engine.search.Level;
import org.coterie.engine.search.Modularity;
import org.coterie.engine.search.WeightSums;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The optimiser's inner loops under JMH, on one thread. Each covers a million edges or values. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  private static final int VALUES = 1_000_000;

  private final org.coterie.engine.generate.Benchmark graph =
      Models.LFR.generate("size=100000 mixing=0.4");
  private final Level level = Level.of(graph.network());
  private final int[] groups = graph.truth().main().toArray();
  private final WeightSums sums = new WeightSums();

  public static void main(String[] arguments) throws IOException {
    org.openjdk.jmh.Main.main(arguments);
  }

  /** The step that moving, refining and aggregating all begin with. */
  @Benchmark
  public int sumLinksByCommunity() {
    int candidates = 0;
    for (int node = 0; node < groups.length; node++) {
      sums.addLinks(level, node, groups);
      candidates += sums.count();
      sums.clear();
    }
    return candidates;
  }

  @Benchmark
  public Partition oneRound() {
    return Modularity.improve(
        graph.network(), Partition.singletons(groups.length), 1, 1, 1, Control.none());
  }

  @Benchmark
  public double fastLog() {
    return sumOver(FastMath::log);
  }

  @Benchmark
  public double strictLog() {
    return sumOver(StrictMath::log);
  }

  private static double sumOver(DoubleUnaryOperator function) {
    double sum = 0;
    for (int value = 1; value <= VALUES; value++) {
      sum += function.applyAsDouble(value);
    }
    return sum;
  }
}
