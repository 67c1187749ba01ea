package kappa.cli;

import kappa.io.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that computes takes. */
final class ComputeOptions {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A matrix, MPS or LP file, the name of a 4ti2 project, or - for standard input.")
  String file = "";

  @Mixin MatrixOptions matrix = new MatrixOptions();
  @Mixin TimeLimit timeLimit = new TimeLimit();

  @Option(names = "--json", description = "Print JSON, with exact numbers as strings.")
  boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write a certificate for 'kappa check', gzipped if OUT ends in .gz.")
  @Nullable String certificate;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
  int threads = Runtime.getRuntime().availableProcessors();

  Clock start(Console console) {
    if (threads < 1) {
      throw new BadInput("--threads", "needs at least 1, not " + threads);
    }
    return timeLimit.start(console);
  }
}
