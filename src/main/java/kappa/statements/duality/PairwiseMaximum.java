package kappa.statements.duality;

import static kappa.statements.tools.Numbers.max;

import java.util.Optional;
import java.util.stream.IntStream;
import kappa.measure.PairwiseImbalances;
import kappa.statements.Statement;
import kappa.testing.sample.Sample;

/** Definition 3.11. */
final class PairwiseMaximum extends Statement {
  PairwiseMaximum() {
    super("3.11", "For a non-trivial W, κ is the greatest κ_ij.");
  }

  @Override
  protected boolean hypothesis(Sample s) {
    return s.m > 0 && s.m < s.n;
  }

  /*@ also requires hypothesis(s); ensures \result; @*/
  @Override
  protected boolean conclusion(Sample s) {
    return max(IntStream.range(0, s.n * s.n)
            .boxed()
            .flatMap(k -> PairwiseImbalances.ratios(s.w, k / s.n, k % s.n).stream()))
        .equals(s.kappa());
  }

  @Override
  protected Optional<String> expression(Sample s) {
    return Optional.of("kappa(W) = max(kappa(W, i, j) for i in 1..n for j in 1..n)");
  }
}
