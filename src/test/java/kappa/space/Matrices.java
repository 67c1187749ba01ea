package kappa.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generators of awkward numbers and matrices. */
public final class Matrices {
  private Matrices() {}

  public static Arbitrary<Rational> small() {
    return Arbitraries.of(0, 0, 1, -1, 1, 2, -2, 3, -4, 5, 6).map(Rational::of);
  }

  public static Arbitrary<Rational> sparse() {
    return Arbitraries.of(0, 0, 0, 0, 1, -1).map(Rational::of);
  }

  public static Arbitrary<Rational> fractions() {
    return Combinators.combine(small(), Arbitraries.integers().between(1, 6))
        .as((p, q) -> p.divide(Rational.of(q)));
  }

  /** Entries next to the sizes at which the arithmetic changes. */
  public static Arbitrary<Rational> huge() {
    Arbitrary<BigInteger> edges =
        Arbitraries.oneOf(
            Arbitraries.of(15, 30, 31, 32, 61, 62, 63, 64).map(BigInteger.ONE::shiftLeft),
            Arbitraries.just(BigInteger.TEN.pow(30)));
    return Combinators.combine(edges, Arbitraries.integers().between(-2, 2), Arbitraries.of(1, -1))
        .as((edge, offset, sign) -> edge.add(big(offset)).multiply(big(sign)))
        .map(Rational::of);
  }

  public static Arbitrary<Rational> any() {
    return Arbitraries.oneOf(small(), small(), fractions(), huge());
  }

  public static Arbitrary<Vector> vectors(Arbitrary<Rational> entries, int size) {
    return entries.array(Rational[].class).ofSize(size).map(Vector::of);
  }

  public static Arbitrary<Matrix> of(Arbitrary<Rational> entries, int rows, int columns) {
    return vectors(entries, columns).list().ofSize(rows).map(list -> Matrix.ofRows(columns, list));
  }

  /** Up to 5×8, empty ones included, some with a dependent row or a multiple of a column. */
  public static Arbitrary<Matrix> mixed() {
    Arbitrary<Arbitrary<Rational>> families =
        Arbitraries.of(List.of(small(), sparse(), fractions(), any(), huge()));
    return Combinators.combine(
            families,
            Arbitraries.of(0, 1, 2, 2, 3, 3, 4, 4),
            Arbitraries.of(0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7))
        .flatAs(Matrices::of)
        .flatMap(a -> Arbitraries.of(a, a, withRowSum(a), withRowSum(a.transpose()).transpose()));
  }

  /** Up to that size, empty ones included, with entries of one digit. */
  public static Arbitrary<Matrix> modest(int rows, int columns) {
    return Combinators.combine(
            Arbitraries.of(List.of(small(), small(), sparse())),
            Arbitraries.of(0, 1, rows - 1, rows - 1, rows, rows),
            Arbitraries.of(0, 1, 2, columns - 1, columns - 1, columns, columns, columns))
        .flatAs(Matrices::of);
  }

  private static Matrix withRowSum(Matrix a) {
    List<Vector> rows = rows(a);
    if (a.rows() > 0) {
      rows.add(a.row(0).scale(Rational.of(-3, 2)).add(a.row(a.rows() / 3)));
    }
    return Matrix.ofRows(a.columns(), rows);
  }

  public static List<Vector> rows(Matrix a) {
    List<Vector> rows = new ArrayList<>();
    for (int i = 0; i < a.rows(); i++) {
      rows.add(a.row(i));
    }
    return rows;
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }
}
