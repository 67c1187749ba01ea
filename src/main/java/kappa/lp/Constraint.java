package kappa.lp;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import kappa.exact.Rational;

/** A row of a program: its coefficients by variable, and the range of their weighted sum. */
public record Constraint(String name, Map<Integer, Rational> coefficients, Range range) {
  /** Copies the coefficients, in the order of their variables. */
  public Constraint {
    coefficients = Collections.unmodifiableSortedMap(new TreeMap<>(coefficients));
  }
}
