package kappa.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappa.exact.Matrix;
import kappa.exact.integer.Divisors;
import kappa.exact.integer.Words;
import kappa.io.Problem;
import kappa.io.read.Project;
import kappa.io.write.Represented;
import kappa.io.write.Represented.Decision;
import kappa.lattice.FractionalVertex;
import kappa.lattice.Representations;
import kappa.space.Effort;
import kappa.space.Subspace;
import kappa.space.search.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "represent",
    description = "Integer matrices with this kernel whose inverses have small denominators.",
    footer = {
      "%nExamples:",
      "  kappa represent examples/appendix.mat",
      "  kappa represent examples/appendix.mat --denominator 29250"
    })
final class RepresentCommand extends MatrixCommand {
  /** The most rows that the search for a representation tries unasked. */
  private static final long FEW_ROWS = 4_000_000;

  private static final int SHOWN_VERTICES = 12;

  @Option(
      names = "--decide",
      description = "Decide whether inverses can be 1/κ̇-integral, however long it takes.")
  boolean decide;

  @Option(
      names = "--denominator",
      paramLabel = "K",
      description = "Decide it for 1/K in place of 1/κ̇.")
  @Nullable String denominator;

  RepresentCommand(Console console) {
    super(console);
  }

  @Override
  Optional<Answer> answer(Project project, Problem problem, Clock clock, Outputs outputs) {
    requireDenominator(denominator);
    return clock
        .attempt("reducing the matrix", problem::space)
        .flatMap(
            w ->
                clock
                    .within(
                        options.threads,
                        "representing",
                        effort -> Represented.of(w, new Budget(effort)))
                    .map(found -> finish(problem, w, found, clock)));
  }

  private Answer finish(Problem problem, Subspace w, Represented found, Clock clock) {
    BigInteger k = denominator == null ? found.kappaLcm() : new BigInteger(denominator);
    boolean wanted =
        decide
            || denominator != null
            || found.integerBasisForm().isPresent()
            || isQuick(k, found.scaledBasisForm().rows());
    Optional<Decision> decision =
        wanted
            ? clock.within(
                options.threads,
                "trying rows",
                (Effort effort) -> new Decision(k, Representations.withInversesOver(w, k, effort)))
            : Optional.empty();
    boolean complete = !wanted || decision.isPresent();
    return new Answer(
        found.certificate(problem, decision),
        complete ? Map.of() : Map.of("undecided", true),
        () -> text(found, decision, complete),
        complete);
  }

  private static boolean isQuick(BigInteger k, int rank) {
    return k.bitLength() <= Words.BITS
        && BigInteger.valueOf(2L * Divisors.of(k, () -> {}).size() + 1)
                .pow(rank)
                .compareTo(BigInteger.valueOf(FEW_ROWS))
            <= 0;
  }

  private static List<String> text(
      Represented found, Optional<Decision> decision, boolean complete) {
    List<String> lines = new ArrayList<>();
    lines.add("κ̇ = " + Numerals.factored(found.kappaLcm()));
    List<FractionalVertex> vertices = found.vertices();
    for (FractionalVertex vertex : vertices.subList(0, Math.min(vertices.size(), SHOWN_VERTICES))) {
      lines.add(
          "    vertex " + Numerals.of(vertex.point()) + " for d = " + Numerals.of(vertex.shift()));
    }
    if (vertices.size() > SHOWN_VERTICES) {
      lines.add("    and " + (vertices.size() - SHOWN_VERTICES) + " more; see --json");
    }
    found
        .integerBasisForm()
        .ifPresent(
            a -> {
              lines.add("Proposition 3.18: an integer basis form");
              lines.addAll(Numerals.table(a));
            });
    found
        .dualWitness()
        .ifPresent(
            h ->
                lines.add(
                    "Proposition 3.18 does not apply: the circuit "
                        + Numerals.of(h)
                        + " of W⊥ has no entry ±1"));
    lines.add("Proposition 3.19: entries divide κ̇, and inverses are 1/κ̇²-integral");
    lines.addAll(Numerals.table(found.scaledBasisForm()));
    lines.add(
        "    Δ̇ = "
            + Numerals.of(found.minors())
            + (found.dividesPower()
                ? " divides κ̇^m"
                : " does not divide κ̇^m, nor does that of any other basis"));
    if (decision.isEmpty()) {
      lines.add(
          complete
              ? "Whether all inverses can be 1/κ̇-integral needs a long search: --decide runs it."
              : "The time limit came before the search for a representation ended.");
      return lines;
    }
    Optional<Matrix> a = decision.get().matrix();
    String property =
        "a 1/"
            + Numerals.of(decision.get().k())
            + "-integral inverse for every nonsingular submatrix";
    lines.add((a.isPresent() ? "This" : "No") + " integer representation has " + property);
    a.ifPresent(matrix -> lines.addAll(Numerals.table(matrix)));
    return lines;
  }
}
