package kappa.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import kappa.io.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command {@code kappa}. */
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
public final class Main {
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

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("kappa.terminal"));
    System.exit(run(console, arguments));
  }

  /** With the command of that name, or with all. */
  static CommandLine commandLine(Console console, String name) {
    CommandLine command = new CommandLine(new Main());
    // Picocli is slow to inspect a command, so leave out those that were not asked for.
    for (String wanted : COMMANDS.contains(name) ? List.of(name) : COMMANDS) {
      command.addSubcommand(subcommand(wanted, console));
    }
    return command;
  }

  static int run(Console console, String... arguments) {
    CommandLine command = commandLine(console, arguments.length == 0 ? "" : arguments[0]);
    String release = Main.class.getPackage().getImplementationVersion();
    command.getCommandSpec().version("kappa " + (release == null ? "(unpackaged)" : release));
    command.setExpandAtFiles(false).setOut(console.outWriter()).setErr(console.errWriter());
    command.setParameterExceptionHandler((e, unused) -> misuse(console, e));
    command.setExecutionExceptionHandler((e, unused, parsed) -> failure(console, e));
    if (arguments.length == 0) {
      command.usage(console.errWriter());
      return Exit.BAD_INPUT;
    }
    try {
      return command.execute(arguments);
    } catch (Error e) {
      return failure(console, e);
    }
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

  private static int failure(Console console, Throwable e) {
    if (e instanceof BadInput || e instanceof InvalidPathException) {
      console.complain(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (e instanceof UncheckedIOException unchecked) {
      String cause = String.valueOf(unchecked.getMessage());
      if (cause.contains("Broken pipe")) {
        return Exit.CLOSED_PIPE;
      }
      console.complain("cannot write the output: " + cause);
      return Exit.BAD_INPUT;
    }
    if (e instanceof OutOfMemoryError || e instanceof StackOverflowError) {
      console.complain("out of memory; allow more, as with KAPPA_JAVA_OPTS='-Xmx16g -Xss1g'");
      return Exit.UNDECIDED;
    }
    console.complain("internal error; please report it with the input");
    e.printStackTrace(console.errWriter());
    return Exit.BUG;
  }
}
