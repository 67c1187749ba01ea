package kappa.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kappa.exact.Matrix;
import kappa.exact.Rational;

/** Every minor of a small matrix, by Laplace's expansion. Rows and columns are bit sets. */
public final class AllMinors {
  private final Matrix a;
  private final Map<Integer, Rational> known = new HashMap<>(Map.of(0, Rational.ONE));

  public AllMinors(Matrix a) {
    this.a = a;
  }

  public static boolean isTotallyUnimodular(Matrix a) {
    return new AllMinors(a).nonzero().stream().allMatch(minor -> minor.abs().equals(Rational.ONE));
  }

  public static List<Integer> subsets(int n, int size) {
    return IntStream.range(0, 1 << n).filter(set -> Integer.bitCount(set) == size).boxed().toList();
  }

  public static int[] members(int set) {
    return IntStream.range(0, 16).filter(j -> (set >> j & 1) != 0).toArray();
  }

  /** With the empty minor. */
  public List<Rational> nonzero() {
    return IntStream.range(0, 1 << a.rows())
        .boxed()
        .flatMap(
            rows ->
                subsets(a.columns(), Integer.bitCount(rows)).stream()
                    .map(columns -> of(rows, columns)))
        .filter(minor -> minor.signum() != 0)
        .toList();
  }

  public Rational of(int rows, int columns) {
    Rational minor = known.get(rows << 16 | columns);
    if (minor == null) {
      int i = Integer.numberOfTrailingZeros(rows);
      minor = Rational.ZERO;
      boolean odd = false;
      for (int rest = columns; rest != 0; rest &= rest - 1) {
        int j = Integer.numberOfTrailingZeros(rest);
        if (a.get(i, j).signum() != 0) {
          Rational term = a.get(i, j).multiply(of(rows ^ 1 << i, columns ^ 1 << j));
          minor = odd ? minor.subtract(term) : minor.add(term);
        }
        odd = !odd;
      }
      known.put(rows << 16 | columns, minor);
    }
    return minor;
  }
}
