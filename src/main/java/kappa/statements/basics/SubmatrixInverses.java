package kappa.statements.basics;

import static kappa.exact.Rational.ONE;
import static kappa.statements.tools.Numbers.atMost;

import java.util.Optional;
import kappa.statements.Statement;
import kappa.statements.tools.Bases;
import kappa.statements.tools.Evidence;
import kappa.testing.sample.Sample;

/** Lemma 3.3. */
final class SubmatrixInverses extends Statement {
  SubmatrixInverses() {
    super(
        "3.3",
        "The inverse of a nonsingular submatrix of a basis form is 1/κ̇-integral, with "
            + "nonzero entries between 1/κ and κ.");
  }

  @Override
  protected boolean hypothesis(Sample s) {
    return s.m > 0;
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return Bases.inverseEntries(s.w.basisForm().matrix())
        .allMatch(
            x ->
                x.multiply(s.kappaLcm()).isInteger()
                    && atMost(ONE.divide(s.kappa()), x, s.kappa()));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of(
        "let M = "
            + Evidence.text(s.w.basisForm().matrix())
            + ": kernel(M) = W and "
            + Evidence.inversesOver("kappaLcm(W)", "subsets(1..m)"));
  }
}
