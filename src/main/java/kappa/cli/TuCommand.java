package kappa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import kappa.exact.Matrix;
import kappa.io.Problem;
import kappa.io.read.Project;
import kappa.io.write.Certificate;
import kappa.io.write.ScalingCertificates;
import kappa.scaling.tu.Step;
import kappa.scaling.tu.TotalUnimodularity;
import picocli.CommandLine.Command;

@Command(
    name = "tu",
    description = "Whether the matrix is totally unimodular, in polynomial time.",
    footer = {
      "%nExamples:",
      "  kappa tu examples/r12.mat --certificate tree.json",
      "  echo '[1 1 0; 0 1 1; 1 0 1]' | kappa tu -"
    })
final class TuCommand extends MatrixCommand {
  private static final int SHOWN_ROWS = 20;

  TuCommand(Console console) {
    super(console);
  }

  @Override
  Optional<Answer> answer(Project project, Problem problem, Clock clock, Outputs outputs) {
    Matrix a = problem.matrix();
    return clock
        .within(options.threads, "decomposing", effort -> TotalUnimodularity.of(a, effort))
        .map(
            test -> {
              Certificate result = ScalingCertificates.tu(problem, test);
              return new Answer(result, result.evidence(), () -> text(a, test), true);
            });
  }

  private static List<String> text(Matrix a, TotalUnimodularity test) {
    String matrix = "The " + a.rows() + "×" + a.columns() + " matrix is ";
    if (test.holds()) {
      Map<String, Long> counts =
          test.decomposition().stream()
              .collect(Collectors.groupingBy(TuCommand::name, TreeMap::new, Collectors.counting()));
      List<String> lines =
          new ArrayList<>(List.of(matrix + "totally unimodular. Its decomposition:"));
      counts.forEach((name, count) -> lines.add("    " + count + " × " + name));
      return lines;
    }
    Matrix violator = a.selectRows(test.violatingRows()).selectColumns(test.violatingColumns());
    List<String> lines = new ArrayList<>();
    lines.add(matrix + "not totally unimodular.");
    lines.add(
        "Rows %s and columns %s have determinant %s"
            .formatted(
                Numerals.indices(test.violatingRows()),
                Numerals.indices(test.violatingColumns()),
                Numerals.of(violator.determinant())));
    lines.addAll(violator.rows() <= SHOWN_ROWS ? Numerals.table(violator) : List.of());
    return lines;
  }

  private static String name(Step step) {
    if (step instanceof Step.Sum sum) {
      return sum.order() + "-sum";
    }
    if (step instanceof Step.Network network) {
      return network.transposed() ? "conetwork matrix" : "network matrix";
    }
    return step instanceof Step.Pivot ? "pivot" : "R10";
  }
}
