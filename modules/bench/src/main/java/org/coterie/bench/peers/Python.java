package org.coterie.bench.peers;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coterie.engine.data.network.Network;

/** Runs a script of this module in the first Python that has the libraries. */
public final class Python {
  private final Optional<String> interpreter;

  /** The system's own Python comes first, since that is where Debian puts python3-igraph. */
  public Python(String imports) {
    interpreter =
        Stream.of("/usr/bin/python3", "python3", "python")
            .filter(command -> canImport(command, imports))
            .findFirst();
  }

  public boolean isAvailable() {
    return interpreter.isPresent();
  }

  /** Gives the script a network as text, after the lines of {@code head}; returns its lines. */
  public List<String> run(Class<?> owner, String script, List<String> head, Network network) {
    try {
      Process process = command(owner, script, List.of()).start();
      try (PrintWriter input = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8))) {
        head.forEach(input::println);
        input.println(network.nodeCount());
        network.forEachEdge((from, to, weight) -> input.println(from + " " + to + " " + weight));
      }
      List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(script + " failed.");
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The process of a script with these arguments, not yet started. */
  ProcessBuilder command(Class<?> owner, String script, List<String> arguments) throws IOException {
    try (InputStream source = Objects.requireNonNull(owner.getResourceAsStream(script), script)) {
      String code = new String(source.readAllBytes(), StandardCharsets.UTF_8);
      ProcessBuilder builder = new ProcessBuilder(interpreter.orElseThrow(), "-c", code);
      builder.command().addAll(arguments);
      return builder.redirectError(ProcessBuilder.Redirect.INHERIT);
    }
  }

  private static boolean canImport(String command, String imports) {
    try {
      return new ProcessBuilder(command, "-c", "import " + imports)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
