package kappa.lp;

import java.util.Map;
import kappa.exact.Rational;

/** A row of a program: its coefficients by variable, and the range of their weighted sum. */
public record Constraint(String name, Map<Integer, Rational> coefficients, Range range) {}
