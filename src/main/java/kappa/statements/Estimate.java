package kappa.statements;

import kappa.exact.Rational;
import kappa.testing.sample.Sample;

/** An O(·) bound whose constant the paper's text does not give away. It is measured, never held. */
public abstract class Estimate extends WithVectors {
  protected Estimate(String id, String names, String text) {
    super(id, names, text);
  }

  /** The quantity over its bound, with each logarithm to base 2 and rounded up. */
  protected abstract Rational ratio(Sample s);

  @Override
  protected final boolean conclusion(Sample s) {
    throw new UnsupportedOperationException("no instance decides " + id);
  }
}
