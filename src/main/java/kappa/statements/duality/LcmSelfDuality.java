package kappa.statements.duality;

import static kappa.exact.Rational.ONE;
import static kappa.statements.tools.Numbers.denominator;

import java.util.Optional;
import kappa.space.Circuits;
import kappa.statements.Statement;
import kappa.statements.tools.Numbers;
import kappa.testing.sample.Sample;

/** Proposition 3.15. */
final class LcmSelfDuality extends Statement {
  LcmSelfDuality() {
    super("3.15", "W and W⊥ have the same κ̇.");
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return s.kappaLcm()
        .equals(
            denominator(
                Circuits.of(s.w.dual()).stream().flatMap(Numbers::sizes).map(x -> ONE.divide(x))));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of("kappaLcm(W) = kappaLcm(dual(W))");
  }
}
