package kappa.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a command takes that reads a file and certifies its answer. */
final class ComputeOptions extends RunOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A matrix, MPS or LP file, the name of a 4ti2 project, or - for standard input.")
  String file = "";

  @Mixin MatrixOptions matrix = new MatrixOptions();

  @Option(
      names = "--certificate",
      paramLabel = "OUT",
      description = "Write a certificate for 'kappa check', gzipped if OUT ends in .gz.")
  @Nullable String certificate;
}
