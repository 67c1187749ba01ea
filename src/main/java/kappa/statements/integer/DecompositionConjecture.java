package kappa.statements.integer;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kappa.exact.Vector;
import kappa.scaling.Balancing;
import kappa.space.Decompositions;
import kappa.statements.WithVectors;
import kappa.statements.tools.Maximal;
import kappa.testing.sample.Sample;

/** Conjecture 10.1.1. */
final class DecompositionConjecture extends WithVectors {
  DecompositionConjecture() {
    super(
        "10.1.1",
        "dx",
        "Each integer z of W has a conformal circuit decomposition with at most n terms "
            + "that are 1/κ̇-integral. Only maximal ones are tried, and an instance without "
            + "one is undecided. Here z is x if that is a nonzero vector of W, and otherwise "
            + "the combination d of a lattice basis.");
  }

  @Override
  protected boolean isNontrivial(Sample s) {
    return Maximal.branches(s) && !Balancing.of(s.w).holds();
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return Decompositions.isConformal(s.w, Maximal.z(s), found(s));
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of(Maximal.claim(s, found(s)));
  }

  private static List<Vector> found(Sample s) {
    return Maximal.all(s)
        .filter(terms -> Maximal.isIntegralOver(terms, s.kappaLcm()))
        .findFirst()
        .orElseThrow(
            () -> new CancellationException("a decomposition that is not maximal may work"));
  }
}
