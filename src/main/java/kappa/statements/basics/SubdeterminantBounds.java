package kappa.statements.basics;

import static kappa.statements.tools.Numbers.atMost;

import java.util.Optional;
import kappa.exact.Rational;
import kappa.measure.Subdeterminants;
import kappa.statements.Statement;
import kappa.testing.sample.Sample;

/** Proposition 3.2. */
final class SubdeterminantBounds extends Statement {
  SubdeterminantBounds() {
    super("3.2", "For an integer matrix, κ̄ ≤ Δ and κ̇ ≤ Δ̇.");
  }

  @Override
  protected boolean hypothesis(Sample s) {
    return s.a.isIntegral();
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    Subdeterminants minors = Subdeterminants.of(s.a);
    return atMost(s.kappaMax(), Rational.of(minors.max()))
        && atMost(s.kappaLcm(), Rational.of(minors.lcm()));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of(
        "let D = [abs(det(submatrix(A, I, J))) for I in subsets(1..len(A)) for J in "
            + "subsets(1..n, len(I))]: kappaMax(W) <= max(D) and kappaLcm(W) <= lcm(D)");
  }
}
