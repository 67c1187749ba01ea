package kappa.checker.kernel;

import java.math.BigInteger;

/** Scalar and matrix products. */
public final class Products {
  private Products() {}

  /** The scalar product of two vectors of one length. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < u.length; u[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires x.length == u.length;
  @ ensures \result.value == Sums.dot(u, x, u.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static BigInteger dot(BigInteger[] u, BigInteger[] x) {
    BigInteger sum = BigInteger.valueOf(0);
    /*-KEY@ assert Sums.dotStep(u, x, 0); @*/
    /*@ loop_invariant 0 <= i && i <= u.length;
    @ loop_invariant sum != null && sum.value == Sums.dot(u, x, i);
    @ decreases u.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < u.length; i++) {
      /*-KEY@ assert Sums.dotStep(u, x, i); @*/
      if (u[i].signum() != 0 && x[i].signum() != 0) {
        sum = sum.add(u[i].multiply(x[i]));
      }
    }
    return sum;
  }

  /** Entry j of the row combination y·A. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires 0 <= j && (\forall \bigint k; 0 <= k && k < a.length; j < a[k].length);
  @ ensures \result.value == Sums.column(a, y, j, a.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static BigInteger combine(BigInteger[][] a, BigInteger[] y, int j) {
    BigInteger sum = BigInteger.valueOf(0);
    /*-KEY@ assert Sums.columnStep(a, y, j, 0); @*/
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant sum != null && sum.value == Sums.column(a, y, j, i);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      /*-KEY@ assert Sums.columnStep(a, y, j, i); @*/
      if (y[i].signum() != 0 && a[i][j].signum() != 0) {
        sum = sum.add(y[i].multiply(a[i][j]));
      }
    }
    return sum;
  }

  /** Whether A·x = 0. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ ensures \result <==> (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], x, x.length) == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean inKernel(BigInteger[][] a, BigInteger[] x) {
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant (\forall \bigint r; 0 <= r && r < i; Sums.dot(a[r], x, x.length) == 0);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      if (dot(a[i], x).signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether y·A = row; then the row is orthogonal to all of ker A. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < row.length; row[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == row.length);
  @ ensures \result <==> (\forall \bigint k; 0 <= k && k < row.length;
  @     Sums.column(a, y, k, a.length) == row[k].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isCombination(BigInteger[][] a, BigInteger[] y, BigInteger[] row) {
    /*@ loop_invariant 0 <= j && j <= row.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < j;
    @     Sums.column(a, y, k, a.length) == row[k].value);
    @ decreases row.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < row.length; j++) {
      if (combine(a, y, j).compareTo(row[j]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The product of the entries. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < p.length; p[k] != null); @*/
  /*@ ensures \result.value == Sums.product(p, p.length); @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static BigInteger product(BigInteger[] p) {
    BigInteger product = BigInteger.valueOf(1);
    Bounds.nextFactor(p, 0);
    /*@ loop_invariant 0 <= i && i <= p.length;
    @ loop_invariant product != null && product.value == Sums.product(p, i);
    @ decreases p.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < p.length; i++) {
      Bounds.nextFactor(p, i);
      product = product.multiply(p[i]);
    }
    return product;
  }
}
