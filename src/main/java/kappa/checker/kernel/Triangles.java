package kappa.checker.kernel;

import java.math.BigInteger;

/** Triangular forms of a square matrix, which give its leading principal minors. */
public final class Triangles {
  private Triangles() {}

  /** Whether y ends at a positive entry i, and y·A is zero before column i. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length && 0 <= i && i < a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == a.length);
  @ ensures \result ==> y[i].value > 0
  @     && (\forall \bigint l; i < l && l < a.length; y[l].value == 0)
  @     && (\forall \bigint l; 0 <= l && l < i; Sums.column(a, y, l, a.length) == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean eliminates(BigInteger[][] a, BigInteger[] y, int i) {
    /*@ loop_invariant i < j && j <= a.length;
    @ loop_invariant (\forall \bigint l; i < l && l < j; y[l].value == 0);
    @ decreases a.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = i + 1; j < a.length; j++) {
      if (y[j].signum() != 0) {
        return false;
      }
    }
    /*@ loop_invariant 0 <= c && c <= i;
    @ loop_invariant (\forall \bigint l; 0 <= l && l < c; Sums.column(a, y, l, a.length) == 0);
    @ decreases i - c;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int c = 0; c < i; c++) {
      if (Products.combine(a, y, c).signum() != 0) {
        return false;
      }
    }
    return y[i].signum() > 0;
  }

  /**
   * Whether L is lower triangular with a positive diagonal, and L·A is upper triangular. Then a
   * leading principal minor of A is that of L·A over that of L.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @*/
  /*@ requires left.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length;
  @     a[k].length == a.length && left[k].length == a.length);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < a.length; left[k][k].value > 0
  @     && (\forall \bigint l; k < l && l < a.length; left[k][l].value == 0)
  @     && (\forall \bigint l; 0 <= l && l < k; Sums.column(a, left[k], l, a.length) == 0));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isTriangulation(BigInteger[][] a, BigInteger[][] left) {
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i; left[k][k].value > 0
    @     && (\forall \bigint l; k < l && l < a.length; left[k][l].value == 0)
    @     && (\forall \bigint l; 0 <= l && l < k; Sums.column(a, left[k], l, a.length) == 0));
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      if (!eliminates(a, left[i], i)) {
        return false;
      }
    }
    return true;
  }
}
