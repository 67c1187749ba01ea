package kappa.statements.basics;

import static kappa.statements.tools.Numbers.atMost;

import java.util.Optional;
import java.util.Random;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.statements.Statement;
import kappa.testing.sample.Family;
import kappa.testing.sample.Sample;

/** Theorem 3.10. */
final class EdmondsJohnson extends Statement {
  EdmondsJohnson() {
    super(
        "3.10",
        "If each column of an integer matrix has an absolute sum of at most 2, then κ̇ "
            + "is 1 or 2.");
  }

  @Override
  protected Matrix matrix(Random random) {
    return Family.BIDIRECTED.draw(random, 8);
  }

  @Override
  protected boolean hypothesis(Sample s) {
    return Family.BIDIRECTED.contains(s.a);
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return atMost(s.kappaLcm(), Rational.of(2));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of("kappaLcm(W) in [1, 2]");
  }
}
