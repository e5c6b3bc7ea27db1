package org.coterie.bench.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs a {@code coterie} launcher as users do, on files in one folder. */
record Launcher(Path script, Path folder, String javaOptions) {
  static final String OUTPUT = "output.csv";

  /** What a process printed, and how long it took from its start to its end. */
  record Finished(String output, double seconds) {}

  static Finished finish(ProcessBuilder command) throws IOException {
    long start = System.nanoTime();
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("This command failed: " + command.command());
    }
    return new Finished(output, (System.nanoTime() - start) / 1e9);
  }

  Launcher with(String options) {
    return new Launcher(script, folder, options);
  }

  /** Runs arguments that are separated by spaces. */
  Finished run(String arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder(script.toAbsolutePath().toString());
    command.command().addAll(List.of(arguments.strip().split(" ", -1)));
    command.environment().put("JAVA_OPTS", javaOptions);
    return finish(
        command.directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT));
  }

  /** From the input to the node table {@link #OUTPUT}. */
  Timing detect(String arguments) throws IOException {
    Files.deleteIfExists(folder.resolve(OUTPUT));
    Finished finished = run("detect --json -o " + OUTPUT + " " + arguments);
    return Timing.parse(finished.seconds(), finished.output());
  }
}
