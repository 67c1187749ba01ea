package kappa.statements.augmentation;

import static kappa.statements.tools.Choices.all;

import java.util.List;
import java.util.stream.IntStream;
import kappa.exact.Vector;
import kappa.io.write.Certificate;
import kappa.lp.Augmentation;
import kappa.statements.WithVectors;
import kappa.statements.tools.Descents;
import kappa.statements.tools.Evidence;
import kappa.statements.tools.Lps;
import kappa.testing.sample.Sample;

/** Lemma 8.9. */
final class FrozenVariable extends WithVectors {
  FrozenVariable() {
    super(
        "8.9",
        "cux",
        "Some variable that is residual at a step of steepest descent is frozen from "
            + "O(n·m·κ·log(κ + n)) steps later on. The proof gives one phase of Theorem 8.4, "
            + "which is what is tested.");
  }

  @Override
  protected boolean isNontrivial(Sample s) {
    return Descents.steepest(s).size() > 1;
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    List<Descents.Step> walk = Descents.steepest(s);
    return all(
        walk.size(),
        t -> {
          int from = (int) Math.min(walk.size(), t + Descents.phase(s));
          Vector x = walk.get(t).from();
          return IntStream.range(0, s.n)
              .anyMatch(
                  j ->
                      IntStream.of(1, -1)
                          .anyMatch(
                              sign ->
                                  Descents.isResidual(s, x, j, sign)
                                      && IntStream.rangeClosed(from, walk.size())
                                          .noneMatch(
                                              k ->
                                                  Descents.isResidual(
                                                      s, Descents.point(s, walk, k), j, sign))));
        });
  }

  @Override
  protected List<Certificate> evidence(Sample s) {
    return List.of(
        Evidence.augmentation(Lps.boxed(s, s.c), Augmentation.Rule.STEEPEST, s.x),
        Evidence.measures(s.a));
  }
}
