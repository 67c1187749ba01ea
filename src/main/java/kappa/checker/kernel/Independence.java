package kappa.checker.kernel;

import java.math.BigInteger;

/** Independent columns, bases and support-minimal vectors. A set of columns is a boolean array. */
public final class Independence {
  private Independence() {}

  /**
   * Whether, for each column j of the set, left[j]·A is nonzero at j and zero on the rest of the
   * set. Then the set is independent: only the zero vector of ker A is supported on it. There is a
   * row left[j] of length a.length for every column; those outside the set are not read.
   */
  public static boolean isLeftInverse(BigInteger[][] a, boolean[] set, BigInteger[][] left) {
    for (int j = 0; j < set.length; j++) {
      if (set[j] && !isolates(a, set, left[j], j)) {
        return false;
      }
    }
    return true;
  }

  /** Whether y·A is nonzero at j and zero at every other column of the set. */
  public static boolean isolates(BigInteger[][] a, boolean[] set, BigInteger[] y, int j) {
    for (int k = 0; k < set.length; k++) {
      if (k != j && set[k] && Products.combine(a, y, k).signum() != 0) {
        return false;
      }
    }
    return Products.combine(a, y, j).signum() != 0;
  }

  /**
   * Whether g lies in ker A, is nonzero at j, and is zero outside the set and j. Then column j is
   * in the span of the set.
   */
  public static boolean isDependency(BigInteger[][] a, boolean[] set, BigInteger[] g, int j) {
    for (int k = 0; k < g.length; k++) {
      if (k != j && !set[k] && g[k].signum() != 0) {
        return false;
      }
    }
    return g[j].signum() != 0 && Products.inKernel(a, g);
  }

  /**
   * Whether g is a dependency of column j on an independent set that j is outside of. Then g is
   * elementary: every vector of ker A supported within supp g is a multiple of g.
   */
  public static boolean isElementary(
      BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[] g, int j) {
    return !set[j] && isDependency(a, set, g, j) && isLeftInverse(a, set, left);
  }

  /**
   * Whether the set is independent and spans every other column j, by dependencies[j]. Then it is a
   * basis, and its size is the rank. Every column has a row in both arrays.
   */
  public static boolean isBasis(
      BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[][] dependencies) {
    for (int j = 0; j < set.length; j++) {
      if (!set[j] && !isDependency(a, set, dependencies[j], j)) {
        return false;
      }
    }
    return isLeftInverse(a, set, left);
  }
}
