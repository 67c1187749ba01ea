package kappa.lp;

import kappa.exact.Rational;

/** A variable of a program, with its coefficient in the objective. */
public record Variable(String name, Rational cost, Range range) {}
