package kappa.cli;

import kappa.io.BadInput;
import kappa.io.Problem;
import kappa.io.read.Format;
import kappa.io.read.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a matrix file is meant. */
final class MatrixOptions {
  @Option(names = "--span", description = "The space is the span of the rows, not the kernel.")
  boolean span;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "4ti2, sparse, matrix-market, topcom, brackets, latex or table. Default: detected.")
  @Nullable String format;

  Problem read(Project project) {
    Format chosen;
    try {
      chosen = format == null ? null : Format.named(format);
    } catch (IllegalArgumentException e) {
      throw new BadInput("--format", String.valueOf(e.getMessage()));
    }
    return project.readSpace(chosen, span);
  }
}
