package kappa.statements.duality;

import static kappa.exact.Rational.ONE;
import static kappa.statements.tools.Numbers.max;
import static kappa.statements.tools.Numbers.maxNorm;
import static kappa.statements.tools.Numbers.sizes;

import java.util.Optional;
import kappa.space.Circuits;
import kappa.statements.Statement;
import kappa.testing.sample.Sample;

/** Proposition 3.14. */
final class SelfDuality extends Statement {
  SelfDuality() {
    super("3.14", "W and W⊥ have the same κ.");
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return s.kappa()
            .equals(
                max(
                    Circuits.of(s.w.dual()).stream()
                        .flatMap(h -> sizes(h).map(x -> maxNorm(h).divide(x)))))
        || (s.m == 0 && s.kappa().equals(ONE));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of("kappa(W) = kappa(dual(W))");
  }
}
