package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * Evidence for min c·x subject to A·x = b and x ≥ 0. A rational vector is an integer vector over a
 * positive denominator.
 */
public final class Duality {
  private Duality() {}

  /** Whether x/t is feasible. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires b.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ ensures \result ==> t.value > 0
  @     && (\forall \bigint k; 0 <= k && k < x.length; x[k].value >= 0);
  @ ensures \result ==> (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], x, x.length) == t.value * b[r].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isFeasible(BigInteger[][] a, BigInteger[] b, BigInteger[] x, BigInteger t) {
    /*@ loop_invariant 0 <= j && j <= x.length
    @     && (\forall \bigint k; 0 <= k && k < j; x[k].value >= 0);
    @ decreases x.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < x.length; j++) {
      if (x[j].signum() < 0) {
        return false;
      }
    }
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant (\forall \bigint r; 0 <= r && r < i;
    @     Sums.dot(a[r], x, x.length) == t.value * b[r].value);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      if (Products.dot(a[i], x).compareTo(t.multiply(b[i])) != 0) {
        return false;
      }
    }
    return t.signum() > 0;
  }

  /** Whether y·A ≤ s c. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == c.length);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < c.length;
  @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isDualFeasible(
      BigInteger[][] a, BigInteger[] c, BigInteger[] y, BigInteger s) {
    /*@ loop_invariant 0 <= j && j <= c.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < j;
    @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
    @ decreases c.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < c.length; j++) {
      if (Products.combine(a, y, j).compareTo(s.multiply(c[j])) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether y·A ≤ 0 and y·b is positive, for a matrix of n columns. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires n >= 0 && (\forall \bigint k; 0 <= k && k < a.length; a[k].length == n);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < n; Sums.column(a, y, k, a.length) <= 0)
  @     && Sums.dot(y, b, a.length) > 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isFarkas(BigInteger[][] a, int n, BigInteger[] b, BigInteger[] y) {
    /*@ loop_invariant 0 <= j && j <= n
    @     && (\forall \bigint k; 0 <= k && k < j; Sums.column(a, y, k, a.length) <= 0);
    @ decreases n - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < n; j++) {
      if (Products.combine(a, y, j).signum() > 0) {
        return false;
      }
    }
    return Products.dot(y, b).signum() > 0;
  }

  /** Whether x/t and y/s are feasible for the program and its dual, with equal values. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires c.length == x.length;
  @ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ ensures \result ==> t.value > 0
  @     && (\forall \bigint k; 0 <= k && k < x.length; x[k].value >= 0);
  @ ensures \result ==> (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], x, x.length) == t.value * b[r].value);
  @ ensures \result ==> s.value > 0
  @     && (\forall \bigint k; 0 <= k && k < c.length;
  @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
  @ ensures \result ==> s.value * Sums.dot(c, x, x.length) == t.value * Sums.dot(y, b, a.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isOptimalPair(
      BigInteger[][] a,
      BigInteger[] b,
      BigInteger[] c,
      BigInteger[] x,
      BigInteger t,
      BigInteger[] y,
      BigInteger s) {
    return isFeasible(a, b, x, t)
        && s.signum() > 0
        && isDualFeasible(a, c, y, s)
        && Ratios.equal(s, Products.dot(y, b), t, Products.dot(c, x));
  }

  /** Whether p/q is below k + 1. */
  /*@ public normal_behavior
  @   ensures \result ==> q.value > 0 && p.value < q.value * k.value + q.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean roundsDownTo(BigInteger p, BigInteger q, BigInteger k) {
    return q.signum() > 0 && p.compareTo(q.multiply(k).add(q)) < 0;
  }
}
