package kappa.statements.augmentation;

import java.util.List;
import kappa.io.write.Certificate;
import kappa.lp.Augmentation;
import kappa.statements.WithVectors;
import kappa.statements.tools.Descents;
import kappa.statements.tools.Evidence;
import kappa.statements.tools.Lps;
import kappa.testing.sample.Sample;

/** Theorem 8.4. */
final class SteepestDescent extends WithVectors {
  SteepestDescent() {
    super(
        "8.4",
        "cux",
        "Steepest descent ends within O(n²·m·κ·log(κ + n)) steps. The proof gives 2n "
            + "phases of n·⌈(1 + mκ)·⌈log₂(2n(κ + 1))⌉⌉ steps, which is what is tested.");
  }

  @Override
  protected boolean isNontrivial(Sample s) {
    return Descents.steepest(s).size() > 1;
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return Descents.steepest(s).size() <= 2L * s.n * Descents.phase(s);
  }

  @Override
  protected List<Certificate> evidence(Sample s) {
    return List.of(
        Evidence.augmentation(Lps.boxed(s, s.c), Augmentation.Rule.STEEPEST, s.x),
        Evidence.measures(s.a));
  }
}
