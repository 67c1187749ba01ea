package kappa.statements.basics;

import static kappa.statements.tools.Numbers.divides;
import static kappa.statements.tools.Numbers.sizes;

import java.util.Optional;
import kappa.statements.Statement;
import kappa.testing.sample.Sample;

/** Definition 1.1. */
final class Anchoredness extends Statement {
  Anchoredness() {
    super(
        "1.1",
        "Each primitive circuit has an entry ±1 just if each elementary vector has an "
            + "entry that divides all its others.");
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return s.measures().isAnchored()
        == s.circuits().stream()
            .allMatch(g -> sizes(g).anyMatch(least -> sizes(g).allMatch(x -> divides(least, x))));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of(
        "anchored(W) iff forall g in circuits(W): exists i in support(g): integral(g / " + "g[i])");
  }
}
