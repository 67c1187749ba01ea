package kappa.checker.kernel;

import java.math.BigInteger;

/** Scalar and matrix products. */
public final class Products {
  private Products() {}

  /** The scalar product of two vectors of one length. */
  public static BigInteger dot(BigInteger[] u, BigInteger[] x) {
    BigInteger sum = BigInteger.valueOf(0);
    for (int i = 0; i < u.length; i++) {
      if (u[i].signum() != 0 && x[i].signum() != 0) {
        sum = sum.add(u[i].multiply(x[i]));
      }
    }
    return sum;
  }

  /** Entry j of the row combination y·A. */
  public static BigInteger combine(BigInteger[][] a, BigInteger[] y, int j) {
    BigInteger sum = BigInteger.valueOf(0);
    for (int i = 0; i < a.length; i++) {
      if (y[i].signum() != 0 && a[i][j].signum() != 0) {
        sum = sum.add(y[i].multiply(a[i][j]));
      }
    }
    return sum;
  }

  /** Whether A·x = 0. */
  public static boolean inKernel(BigInteger[][] a, BigInteger[] x) {
    for (int i = 0; i < a.length; i++) {
      if (dot(a[i], x).signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether y·A = row; then the row is orthogonal to all of ker A. */
  public static boolean isCombination(BigInteger[][] a, BigInteger[] y, BigInteger[] row) {
    for (int j = 0; j < row.length; j++) {
      if (combine(a, y, j).compareTo(row[j]) != 0) {
        return false;
      }
    }
    return true;
  }
}
