package org.coterie.engine.search;

import org.coterie.engine.control.Control;
import org.coterie.engine.control.Crew;
import org.jspecify.annotations.Nullable;

/** The threads of one search, each with its scratch space. */
public final class Workers implements AutoCloseable {
  /** More would mostly wait for memory. */
  private static final int MAX_THREADS = 16;

  private static final int NODES_PER_TASK = 1 << 11;

  private final Crew crew;
  private final @Nullable WeightSums[] scratch;

  public Workers(Control control) {
    this.crew = new Crew(control.withThreads(Math.min(MAX_THREADS, control.threads())));
    this.scratch = new WeightSums[crew.size()];
  }

  /** Splits {@code 0..count-1} into ranges of {@code grain} and works on them in parallel. */
  public void forRanges(int count, int grain, RangeTask task) {
    crew.run(
        count == 0 ? 0 : (count - 1) / grain + 1,
        (index, worker) ->
            task.run(
                index * grain,
                index * grain + Math.min(grain, count - index * grain),
                sums(worker)));
  }

  public void forNodes(Level level, RangeTask task) {
    forRanges(level.nodeCount(), NODES_PER_TASK, task);
  }

  /** The calling thread's scratch space, for use between parallel steps. */
  public WeightSums sums() {
    return sums(0);
  }

  private WeightSums sums(int worker) {
    WeightSums sums = scratch[worker];
    if (sums == null) {
      sums = new WeightSums();
      scratch[worker] = sums;
    }
    return sums;
  }

  @Override
  public void close() {
    crew.close();
  }

  /** Work on a range. It gets empty sums, and leaves them empty. */
  @FunctionalInterface
  public interface RangeTask {
    void run(int from, int to, WeightSums sums);
  }
}
