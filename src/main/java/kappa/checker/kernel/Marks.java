package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * The decisions of a {@link Cover}, one mark for each column: 0 if it is undecided, s if it is the
 * s-th column of P, and −s − 1 if it joined Z while P had s columns.
 */
final class Marks {
  private Marks() {}

  /** Whether y·A is nonzero at j and zero on P. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires y.length == a.length;
  @ requires 0 <= j && j < mark.length;
  @ ensures \result ==> Sums.column(a, y, j, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < mark.length;
  @     mark[k] > 0 ==> Sums.column(a, y, k, a.length) == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean extendsBasis(BigInteger[][] a, int[] mark, BigInteger[] y, int j) {
    /*@ loop_invariant 0 <= i && i <= mark.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     mark[k] > 0 ==> Sums.column(a, y, k, a.length) == 0);
    @ decreases mark.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < mark.length; i++) {
      if (mark[i] > 0 && Products.combine(a, y, i).signum() != 0) {
        return false;
      }
    }
    return Products.combine(a, y, j).signum() != 0;
  }

  /** Whether y·A is nonzero at p and zero at every other column outside Z. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires y.length == a.length;
  @ requires 0 <= p && p < mark.length;
  @ ensures \result <==> Sums.column(a, y, p, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < mark.length;
  @     k != p && mark[k] >= 0 ==> Sums.column(a, y, k, a.length) == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean forcesZero(BigInteger[][] a, int[] mark, BigInteger[] y, int p) {
    /*@ loop_invariant 0 <= i && i <= mark.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     k != p && mark[k] >= 0 ==> Sums.column(a, y, k, a.length) == 0);
    @ decreases mark.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < mark.length; i++) {
      if (i != p && mark[i] >= 0 && Products.combine(a, y, i).signum() != 0) {
        return false;
      }
    }
    return Products.combine(a, y, p).signum() != 0;
  }

  /** Whether g lies in ker A, is nonzero at j, and is zero outside P and j. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires g.length == mark.length;
  @ requires 0 <= j && j < mark.length;
  @ ensures \result ==> g[j].value != 0
  @     && (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < mark.length;
  @     k != j && mark[k] <= 0 ==> g[k].value == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean isDependency(BigInteger[][] a, int[] mark, BigInteger[] g, int j) {
    /*@ loop_invariant 0 <= i && i <= g.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     k != j && mark[k] <= 0 ==> g[k].value == 0);
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      if (i != j && mark[i] <= 0 && g[i].signum() != 0) {
        return false;
      }
    }
    return g[j].signum() != 0 && Products.inKernel(a, g);
  }

  /** Moves the last column of P, the s-th, to Z, and undoes the decisions made after it. */
  /*@ normal_behavior
  @   requires s > 0;
  @   ensures (\forall \bigint k; 0 <= k && k < mark.length;
  @       mark[k] == (\old(mark[k]) == s ? -s : \old(mark[k]) < -s ? 0 : \old(mark[k])));
  @   assignable mark[*];
  @*/
  static void retreat(int[] mark, int s) {
    /*@ loop_invariant 0 <= j && j <= mark.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < j;
    @     mark[k] == (\old(mark[k]) == s ? -s : \old(mark[k]) < -s ? 0 : \old(mark[k])));
    @ loop_invariant (\forall \bigint k; j <= k && k < mark.length; mark[k] == \old(mark[k]));
    @ decreases mark.length - j;
    @*/
    /*+KEY@ assignable mark[*]; @*/
    /*-KEY@ loop_writes mark[*]; @*/
    for (int j = 0; j < mark.length; j++) {
      if (mark[j] == s) {
        mark[j] = -s;
      } else if (mark[j] < -s) {
        mark[j] = 0;
      }
    }
  }
}
