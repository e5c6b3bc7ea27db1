package org.coterie.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code coterie} command. */
@Command(
    name = "coterie",
    synopsisSubcommandLabel = "COMMAND",
    description = "Finds communities in networks.",
    footer = {
      "",
      "Start with: coterie detect network.gexf -o picture.png -o report.html",
      "For the options of a command: coterie COMMAND --help"
    })
public final class Coterie {
  static final String DEBUG = "--debug";

  private Coterie() {}

  /** Only the command that is named gets built, which shortens the start. */
  private static List<Subcommand> subcommands(String[] arguments) {
    return switch (arguments.length == 0 ? "" : arguments[0]) {
      case "detect" -> List.of(new DetectCommand());
      case "evaluate" -> List.of(new EvaluateCommand());
      case "compare" -> List.of(new CompareCommand());
      case "generate" -> List.of(new GenerateCommand());
      default ->
          List.of(
              new DetectCommand(),
              new EvaluateCommand(),
              new CompareCommand(),
              new GenerateCommand());
    };
  }

  /** Exits with 0 on success, 2 for bad arguments or input, and 1 otherwise. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load these classes for converters that no flag uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // Gephi's messages are passed on, and it changes the case of column names by the locale.
    Locale.setDefault(Locale.ENGLISH);
    Terminal terminal = Terminal.ofProcess();
    if (!List.of(arguments).contains(DEBUG)) {
      silenceLibraries();
    }
    System.exit(run(terminal, arguments));
  }

  /** Returns the exit code. */
  static int run(Terminal terminal, String... arguments) {
    try {
      execute(terminal, arguments);
      terminal.flush();
      return 0;
    } catch (IOException | RuntimeException | Error failure) {
      return Failures.report(failure, terminal, List.of(arguments).contains(DEBUG));
    } finally {
      terminal.endProgress();
    }
  }

  private static void execute(Terminal terminal, String[] arguments) throws IOException {
    CommandLine root = commandLine(arguments);
    ParseResult parsed = root.parseArgs(arguments);
    for (CommandLine command : parsed.asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        terminal.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        return;
      }
    }
    if (root.isVersionHelpRequested()) {
      String version = Coterie.class.getPackage().getImplementationVersion();
      terminal.print("Coterie " + Objects.requireNonNullElse(version, "(not packaged)"));
    } else if (parsed.hasSubcommand()) {
      List<CommandLine> named = parsed.asCommandLineList();
      named.get(named.size() - 1).<Subcommand>getCommand().run(terminal);
    } else {
      throw new ParameterException(
          root, "Name a command: " + String.join(", ", root.getSubcommands().keySet()) + ".");
    }
  }

  private static CommandLine commandLine(String[] arguments) {
    // Finding the methods and loading picocli each take a tenth of a second, so they overlap.
    CompletableFuture<List<Subcommand>> named =
        CompletableFuture.supplyAsync(
            () -> subcommands(arguments), task -> new Thread(task, "coterie-start").start());
    CommandLine root = new CommandLine(new Coterie());
    root.getCommandSpec()
        .addOption(helpFlag())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    named.join().forEach(subcommand -> add(root, subcommand));
    // Ids and file names may start with @, as handles do.
    return root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static void add(CommandLine parent, Subcommand subcommand) {
    CommandLine command = new CommandLine(subcommand);
    subcommand.declare(command.getCommandSpec());
    addCommonFlags(command.getCommandSpec());
    HelpLayout.apply(command);
    subcommand.children().forEach(child -> add(command, child));
    parent.addSubcommand(command);
  }

  private static void addCommonFlags(CommandSpec command) {
    command
        .addOption(
            OptionSpec.builder(DEBUG)
                .description("Show Gephi's log, and the stack trace of a failure.")
                .build())
        .addOption(helpFlag());
  }

  private static OptionSpec helpFlag() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  /** Gephi and its libraries log, and print, things that mean nothing to a user. */
  private static void silenceLibraries() {
    LogManager.getLogManager().reset();
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
  }
}
