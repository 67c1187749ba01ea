package kappa.checker.kernel;

import java.math.BigInteger;

/** Comparisons of fractions, and of the entries of one vector. */
public final class Ratios {
  private Ratios() {}

  /** The sign of |p/q| − |r/s|, for nonzero q and s. */
  public static int compare(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).abs().compareTo(r.multiply(q).abs());
  }

  /** Whether p/q = r/s, for nonzero q and s. */
  public static boolean equal(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).compareTo(r.multiply(q)) == 0;
  }

  /**
   * Whether g is nonzero at i and j, with |g_j/g_i| = p/q for positive p and q. For an elementary g
   * this bounds κ_ij from below.
   */
  public static boolean attains(BigInteger[] g, int i, int j, BigInteger p, BigInteger q) {
    return g[i].signum() != 0 && g[j].signum() != 0 && compare(g[j], g[i], p, q) == 0;
  }

  /** The index of a nonzero entry of greatest absolute value, or −1 for the zero vector. */
  public static int largest(BigInteger[] g) {
    int best = -1;
    for (int i = 0; i < g.length; i++) {
      if (g[i].signum() != 0 && (best < 0 || g[i].abs().compareTo(g[best].abs()) > 0)) {
        best = i;
      }
    }
    return best;
  }

  /** The index of a nonzero entry of least absolute value, or −1 for the zero vector. */
  public static int smallest(BigInteger[] g) {
    int best = -1;
    for (int i = 0; i < g.length; i++) {
      if (g[i].signum() != 0 && (best < 0 || g[i].abs().compareTo(g[best].abs()) < 0)) {
        best = i;
      }
    }
    return best;
  }

  /** Whether no entry of g has the sign opposite to its entry of signs, each −1, 0 or 1. */
  public static boolean obeys(BigInteger[] g, int[] signs) {
    for (int i = 0; i < g.length; i++) {
      if (signs[i] != 0 && g[i].signum() == -signs[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the bound is positive, and its square is at least the product of the squared lengths of
   * the nonzero rows. By Hadamard's inequality it then bounds every subdeterminant.
   */
  public static boolean isHadamardBound(BigInteger[][] a, BigInteger bound) {
    BigInteger product = BigInteger.valueOf(1);
    for (int i = 0; i < a.length; i++) {
      BigInteger square = Products.dot(a[i], a[i]);
      if (square.signum() != 0) {
        product = product.multiply(square);
      }
    }
    return bound.signum() > 0 && bound.multiply(bound).compareTo(product) >= 0;
  }
}
