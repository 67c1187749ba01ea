package kappa.lp;

import java.util.List;
import java.util.Optional;
import kappa.exact.Rational;
import kappa.exact.Vector;

/**
 * What a proximity theorem gives for an estimate of κ. Distances are in the ∞-norm, over the
 * variables and the activities of the rows that are no equations.
 */
public sealed interface Nearness {
  /**
   * A point within the theorem's bound.
   *
   * @param optimum the point with its dual, if it is optimal; for Lemma 9.1, the relaxation's
   *     optimum that it is near
   * @param interior for Theorem 6.4, variables whose reduced cost is 0 in every optimal dual
   */
  record Point(
      Vector x,
      Rational distance,
      Rational bound,
      Optional<Outcome.Optimal> optimum,
      List<Integer> interior)
      implements Nearness {
    /** Copies the list. */
    public Point {
      interior = List.copyOf(interior);
    }
  }

  /**
   * Variables that every optimum has at a bound: the given dual has a nonzero reduced cost there.
   */
  record Fixing(Outcome.Optimal optimum, List<Integer> atLower, List<Integer> atUpper)
      implements Nearness {
    /** Copies the lists. */
    public Fixing {
      atLower = List.copyOf(atLower);
      atUpper = List.copyOf(atUpper);
    }
  }

  /**
   * The estimate is too small.
   *
   * @param circuit the variables of a primitive elementary vector (g, A·g)
   * @param imbalance the ratio of two of its entries; for Lemma 9.1, its greatest entry
   */
  record Circuit(Vector circuit, Rational imbalance) implements Nearness {}
}
