package kappa.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The commands and their options, as picocli reads them. */
@Command(
    name = "kappa",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Circuits, circuit imbalances and linear programs, exactly and with certificates.",
    footer = {
      "%nExamples:",
      "  kappa imbalance examples/appendix.mat --certificate appendix.json",
      "  kappa check appendix.json --input examples/appendix.mat",
      "  kappa circuits --help",
      "%nExit status: 0 answered, 1 invalid certificate, 2 bad input or usage,",
      "3 undecided within a limit, 70 a bug in kappa."
    })
final class Commands {
  private static final List<String> COMMANDS =
      List.of(
          "imbalance",
          "circuits",
          "graver",
          "tu",
          "rescale",
          "condition",
          "represent",
          "solve",
          "proximity",
          "walk",
          "decompose",
          "search",
          "statements",
          "claim",
          "falsify",
          "report",
          "check");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands() {}

  /** With the command of that name, or with all. */
  static CommandLine commandLine(Console console, String name) {
    CommandLine command = new CommandLine(new Commands());
    // Picocli is slow to inspect a command, so leave out those that were not asked for.
    for (String wanted : COMMANDS.contains(name) ? List.of(name) : COMMANDS) {
      command.addSubcommand(subcommand(wanted, console));
    }
    return command.setExpandAtFiles(false).setInterpolateVariables(false);
  }

  static int run(Console console, String... arguments) {
    CommandLine command = commandLine(console, arguments.length == 0 ? "" : arguments[0]);
    String release = Main.class.getPackage().getImplementationVersion();
    command.getCommandSpec().version("kappa " + (release == null ? "(unpackaged)" : release));
    command.setOut(console.outWriter()).setErr(console.errWriter());
    command.setParameterExceptionHandler((e, unused) -> misuse(console, e));
    command.setExecutionExceptionHandler((e, unused, parsed) -> Main.failure(console, e));
    if (arguments.length == 0) {
      command.usage(console.errWriter());
      return Exit.BAD_INPUT;
    }
    return command.execute(arguments);
  }

  private static Object subcommand(String name, Console console) {
    return switch (name) {
      case "imbalance" -> new ImbalanceCommand(console);
      case "circuits" -> new CircuitsCommand(console);
      case "graver" -> new GraverCommand(console);
      case "tu" -> new TuCommand(console);
      case "rescale" -> new RescaleCommand(console);
      case "condition" -> new ConditionCommand(console);
      case "represent" -> new RepresentCommand(console);
      case "solve" -> new SolveCommand(console);
      case "proximity" -> new ProximityCommand(console);
      case "walk" -> new WalkCommand(console);
      case "statements" -> new StatementsCommand(console);
      case "claim" -> new ClaimCommand(console);
      case "falsify" -> new FalsifyCommand(console);
      case "report" -> new ReportCommand(console);
      case "decompose" -> new DecomposeCommand(console);
      case "search" -> new SearchCommand(console);
      default -> new CheckCommand(console);
    };
  }

  private static int misuse(Console console, ParameterException e) {
    String name = e.getCommandLine().getCommandSpec().qualifiedName();
    console.complain(e.getMessage() + "; see '" + name + " --help'");
    return Exit.BAD_INPUT;
  }
}
