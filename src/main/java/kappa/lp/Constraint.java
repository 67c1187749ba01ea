package kappa.lp;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappa.exact.Rational;
import kappa.exact.Vector;

/** A row of a program: its coefficients by variable, and the range of their weighted sum. */
public record Constraint(String name, Map<Integer, Rational> coefficients, Range range) {
  /** Copies the coefficients, in the order of their variables. */
  public Constraint {
    coefficients = Collections.unmodifiableSortedMap(new TreeMap<>(coefficients));
  }

  /** The row whose coefficients are the nonzero entries of a vector. */
  public static Constraint of(String name, Vector row, Range range) {
    return new Constraint(
        name,
        IntStream.of(row.support()).boxed().collect(Collectors.toMap(j -> j, row::get)),
        range);
  }
}
