package kappa.space;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;

/** Circuits straight from the definition, with textbook elimination over the rationals. */
public final class BruteForce {
  private BruteForce() {}

  /** Every set of columns whose kernel is one line of full support, in lexicographic order. */
  public static List<Vector> circuits(Matrix a) {
    List<Vector> found = new ArrayList<>();
    extend(a, new int[0], found);
    found.sort(BruteForce::compare);
    return found;
  }

  private static void extend(Matrix a, int[] independent, List<Vector> found) {
    int size = independent.length;
    for (int j = size == 0 ? 0 : independent[size - 1] + 1; j < a.columns(); j++) {
      int[] set = Arrays.copyOf(independent, size + 1);
      set[size] = j;
      List<Vector> kernel = kernel(a.selectColumns(set));
      if (kernel.isEmpty()) {
        extend(a, set, found);
      } else if (kernel.get(0).support().length == set.length) {
        Rational[] g = new Rational[a.columns()];
        Arrays.fill(g, Rational.ZERO);
        for (int k = 0; k < set.length; k++) {
          g[set[k]] = kernel.get(0).get(k);
        }
        found.add(normalize(Vector.of(g)));
      }
    }
  }

  /** The circuits of the span of three independent rows: each vanishes on two coordinates. */
  public static List<Vector> circuitsOfSpan(Matrix threeRows) {
    List<Vector> found = new ArrayList<>();
    Matrix points = threeRows.transpose();
    for (int i = 0; i < points.rows(); i++) {
      for (int j = 0; j < i; j++) {
        List<Vector> normal = kernel(Matrix.ofRows(3, List.of(points.row(i), points.row(j))));
        if (normal.size() == 1) {
          found.add(normalize(points.multiply(normal.get(0))));
        }
      }
    }
    return found.stream().distinct().sorted(BruteForce::compare).toList();
  }

  public static List<Vector> kernel(Matrix a) {
    List<Vector> rows = Matrices.rows(a);
    List<Integer> pivots = new ArrayList<>();
    List<Vector> kernel = new ArrayList<>();
    for (int j = 0; j < a.columns(); j++) {
      int rank = pivots.size();
      int i = rank;
      while (i < rows.size() && rows.get(i).get(j).signum() == 0) {
        i++;
      }
      if (i == rows.size()) {
        Rational[] x = new Rational[a.columns()];
        Arrays.fill(x, Rational.ZERO);
        x[j] = Rational.ONE;
        for (int k = 0; k < rank; k++) {
          x[pivots.get(k)] = rows.get(k).get(j).negate();
        }
        kernel.add(Vector.of(x));
        continue;
      }
      Vector pivot = rows.get(i).scale(Rational.ONE.divide(rows.get(i).get(j)));
      rows.remove(i);
      int column = j;
      rows.replaceAll(row -> row.subtract(pivot.scale(row.get(column))));
      rows.add(rank, pivot);
      pivots.add(j);
    }
    return kernel;
  }

  /** A vector with an entry 1, times its least common denominator, is primitive. */
  private static Vector normalize(Vector x) {
    Vector g = x.scale(Rational.ONE.divide(x.get(x.support()[0])));
    BigInteger multiple = BigInteger.ONE;
    for (int j = 0; j < g.size(); j++) {
      multiple = lcm(multiple, g.get(j).denominator());
    }
    return g.scale(Rational.of(multiple));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b))).abs();
  }

  private static int compare(Vector x, Vector y) {
    int j = 0;
    while (j < x.size() && x.get(j).equals(y.get(j))) {
      j++;
    }
    return j == x.size() ? 0 : x.get(j).compareTo(y.get(j));
  }
}
