package kappa.space.search;

import kappa.exact.integer.SparseVector;

/** Takes the circuits that one thread finds. */
public interface Sink {
  /** Takes a circuit, in a buffer that the next one overwrites. */
  /*@ requires circuit.count() > 0; @*/
  void accept(SparseVector circuit);
}
