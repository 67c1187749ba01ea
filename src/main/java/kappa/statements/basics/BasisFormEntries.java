package kappa.statements.basics;

import static kappa.exact.Rational.ONE;
import static kappa.statements.tools.Numbers.areIntegralOver;
import static kappa.statements.tools.Numbers.atMost;
import static kappa.statements.tools.Numbers.max;
import static kappa.statements.tools.Numbers.sizes;

import java.util.List;
import java.util.Optional;
import kappa.exact.Rational;
import kappa.statements.Statement;
import kappa.statements.tools.Bases;
import kappa.statements.tools.Evidence;
import kappa.testing.sample.Sample;

/** Proposition 3.1. */
final class BasisFormEntries extends Statement {
  BasisFormEntries() {
    super(
        "3.1",
        "κ is the greatest entry of a basis form. The nonzero entries lie between 1/κ "
            + "and κ, and are 1/κ̇-integral.");
  }

  @Override
  protected boolean hypothesis(Sample s) {
    return s.m > 0;
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    List<Rational> entries = Bases.forms(s.w).flatMap(form -> sizes(form.matrix())).toList();
    return max(entries.stream()).equals(s.kappa())
        && entries.stream().allMatch(x -> atMost(ONE.divide(s.kappa()), x))
        && areIntegralOver(entries.stream(), s.kappaLcm());
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of(
        Evidence.overBases(
            s,
            "integral(kappaLcm(W) * N) and forall r in N, x in abs(r): x = 0 or 1 / kappa(W) <= x <= kappa(W)"));
  }
}
