package kappa.lp;

import java.util.Map;
import java.util.stream.IntStream;
import kappa.exact.Rational;

/** The nonzero entries of a column. */
record Column<T>(int[] rows, T[] values) {

  static Column<Rational> of(Map<Integer, Rational> entries) {
    int[] rows =
        entries.keySet().stream()
            .filter(i -> entries.getOrDefault(i, Rational.ZERO).signum() != 0)
            .mapToInt(i -> i)
            .sorted()
            .toArray();
    return new Column<>(rows, IntStream.of(rows).mapToObj(entries::get).toArray(Rational[]::new));
  }

  static <T> Column<T> of(Field<T> f, T[] dense) {
    int[] rows = IntStream.range(0, dense.length).filter(i -> f.sign(dense[i]) != 0).toArray();
    return new Column<>(rows, f.vector(rows.length, k -> dense[rows[k]]));
  }

  static <T> Column<T> in(Field<T> f, Column<Rational> exact) {
    return new Column<>(exact.rows, f.vector(exact.rows.length, k -> f.of(exact.values[k])));
  }

  T dot(Field<T> f, T[] y) {
    T sum = f.zero();
    for (int k = 0; k < rows.length; k++) {
      if (f.sign(y[rows[k]]) != 0) {
        sum = f.add(sum, f.multiply(values[k], y[rows[k]]));
      }
    }
    return sum;
  }

  /** Adds a multiple of this column to the vector. */
  void addTo(Field<T> f, T[] vector, T factor) {
    for (int k = 0; k < rows.length && f.sign(factor) != 0; k++) {
      vector[rows[k]] = f.add(vector[rows[k]], f.multiply(values[k], factor));
    }
  }

  T[] dense(Field<T> f, int size) {
    T[] dense = f.zeros(size);
    for (int k = 0; k < rows.length; k++) {
      dense[rows[k]] = values[k];
    }
    return dense;
  }
}
