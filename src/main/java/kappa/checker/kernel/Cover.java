package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * A case analysis of the vectors x of ker A, which shows that no circuit is missing.
 *
 * <p>Untrusted code drives it depth first. The current case takes x to be nonzero on a set P of
 * independent columns and zero on a set Z; each column of P has its zero case still pending. A step
 * that returns false changes nothing.
 *
 * <p>Once {@link #isExhausted} holds, every nonzero x in ker A has in its support the support of
 * some vector that {@link #dependent} accepted. If x is elementary, that vector was accepted with
 * {@link #isFull} true. The vectors accepted with {@code isFull} true are elementary, and no two
 * share a support.
 */
public final class Cover {
  private final BigInteger[][] a;
  private final boolean[] nonzero;
  private final boolean[] zero;
  private final int[] trail;
  private int depth;
  private boolean exhausted;

  /** Starts with no column decided. The matrix has n columns, and the caller never changes it. */
  public Cover(BigInteger[][] a, int n) {
    this.a = a;
    nonzero = new boolean[n];
    zero = new boolean[n];
    trail = new int[n];
  }

  /**
   * Splits on an undecided column j, and goes on with j in P. The combination y·A must be nonzero
   * at j and zero on P, so that P stays independent.
   */
  public boolean split(int j, BigInteger[] y) {
    if (exhausted || nonzero[j] || zero[j] || !Independence.isolates(a, nonzero, y, j)) {
      return false;
    }
    nonzero[j] = true;
    trail[depth] = j;
    depth++;
    return true;
  }

  /**
   * Moves an undecided column j to Z. The vector g must lie in ker A, be nonzero at j and zero
   * outside P and j: then supp g lies within supp x whenever x_j is nonzero.
   */
  public boolean dependent(int j, BigInteger[] g) {
    if (exhausted || nonzero[j] || zero[j] || !Independence.isDependency(a, nonzero, g, j)) {
      return false;
    }
    zero[j] = true;
    trail[depth] = j;
    depth++;
    return true;
  }

  /** Whether g is nonzero on all of P. */
  public boolean isFull(BigInteger[] g) {
    for (int j = 0; j < g.length; j++) {
      if (nonzero[j] && g[j].signum() == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Closes the current case, which holds no vector: y·A must be nonzero at the column p of P and
   * zero at every other column outside Z. Goes on with the latest pending case, in which the last
   * column of P is in Z and the columns decided after it are undecided again.
   */
  public boolean refute(int p, BigInteger[] y) {
    if (exhausted || !nonzero[p] || Products.combine(a, y, p).signum() == 0) {
      return false;
    }
    for (int j = 0; j < zero.length; j++) {
      if (j != p && !zero[j] && Products.combine(a, y, j).signum() != 0) {
        return false;
      }
    }
    while (zero[trail[depth - 1]]) {
      depth--;
      zero[trail[depth]] = false;
    }
    nonzero[trail[depth - 1]] = false;
    zero[trail[depth - 1]] = true;
    return true;
  }

  /** Closes the last case, in which every column is in Z. */
  public boolean finish() {
    for (int j = 0; j < zero.length; j++) {
      if (!zero[j]) {
        return false;
      }
    }
    exhausted = true;
    return true;
  }

  /** Whether every case is closed. */
  public boolean isExhausted() {
    return exhausted;
  }
}
