package kappa.lp;

import kappa.exact.Vector;

/** Near-optimal solutions x of a program and y of its dual, from an {@link ApproximateSolver}. */
public record Guess(Vector x, Vector y) {}
