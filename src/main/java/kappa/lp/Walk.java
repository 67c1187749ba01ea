package kappa.lp;

import java.util.List;
import kappa.exact.Rational;
import kappa.exact.Vector;

/**
 * A circuit walk. Each step is elementary once the rows' activities are appended to it, and ends
 * where it meets a bound.
 */
public record Walk(Vector start, List<Step> steps) {
  /** Copies the list. */
  public Walk {
    steps = List.copyOf(steps);
  }

  /**
   * A positive multiple of a primitive vector on the variables.
   *
   * @param support whether it is a Support-Circuit step, which may leave the objective as it is
   */
  public record Step(Vector circuit, Rational length, boolean support) {}
}
