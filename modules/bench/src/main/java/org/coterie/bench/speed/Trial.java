package org.coterie.bench.speed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.coterie.bench.peers.Peer;
import org.coterie.workspace.Methods;

/** One measurement, in a JVM of its own. */
public final class Trial {
  /** What a trial measures. */
  enum Kind {
    /** The first run, since users click once. */
    COLD,
    /** The most live memory, the network's own included. */
    HEAP
  }

  private Trial() {}

  /** Starts a JVM and waits for its figures. */
  static Figures launch(Path sample, Contender contender, Kind kind) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                sample.toString(),
                contender.name(),
                kind.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    try (InputStream output = builder.start().getInputStream()) {
      String line = new String(output.readAllBytes(), StandardCharsets.UTF_8);
      if (line.isBlank()) {
        throw new IllegalStateException("The trial of " + contender.title() + " failed.");
      }
      return Figures.parse(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] arguments) throws IOException {
    Contender contender = Contender.valueOf(arguments[1]);
    Kind kind = Kind.valueOf(arguments[2]);
    Methods.all();
    long idleBytes = liveBytes();
    Sample sample = Sample.read(Path.of(arguments[0]));
    // Loading's garbage is no contender's cost.
    liveBytes();
    Figures figures =
        switch (kind) {
          case COLD -> time(sample, contender);
          case HEAP -> heap(sample, contender, idleBytes);
        };
    System.out.println(figures.line());
    System.exit(0);
  }

  static Figures median(List<Figures> trials) {
    return trials.stream()
        .sorted(Comparator.comparing(Figures::cost))
        .toList()
        .get(trials.size() / 2);
  }

  private static Figures time(Sample sample, Contender contender) {
    Peer.Run run = contender.run(sample.network());
    return Figures.of(run.seconds(), sample, run.partition());
  }

  /** Collects the garbage again and again during the run, and keeps the most that was left. */
  private static Figures heap(Sample sample, Contender contender, long idleBytes) {
    CompletableFuture<Peer.Run> run =
        CompletableFuture.supplyAsync(() -> contender.run(sample.network()));
    long peak = 0;
    while (!run.isDone()) {
      peak = Math.max(peak, liveBytes());
      LockSupport.parkNanos(10L * sample.network().edgeCount());
    }
    return Figures.of(
        (peak - idleBytes) / (double) sample.network().edgeCount(), sample, run.join().partition());
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
