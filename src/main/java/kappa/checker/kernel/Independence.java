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
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires left.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < left.length; left[k].length == a.length);
  @ ensures \result ==> (\forall \bigint c; 0 <= c && c < set.length;
  @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isLeftInverse(BigInteger[][] a, boolean[] set, BigInteger[][] left) {
    /*@ loop_invariant 0 <= j && j <= set.length;
    @ loop_invariant (\forall \bigint c; 0 <= c && c < j;
    @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
    @     && (\forall \bigint k; 0 <= k && k < set.length;
    @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
    @ decreases set.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < set.length; j++) {
      if (set[j] && !isolates(a, set, left[j], j)) {
        return false;
      }
    }
    return true;
  }

  /** Whether y·A is nonzero at j and zero at every other column of the set. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires y.length == a.length;
  @ requires 0 <= j && j < set.length;
  @ ensures \result ==> Sums.column(a, y, j, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != j && set[k] ==> Sums.column(a, y, k, a.length) == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isolates(BigInteger[][] a, boolean[] set, BigInteger[] y, int j) {
    /*@ loop_invariant 0 <= i && i <= set.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     k != j && set[k] ==> Sums.column(a, y, k, a.length) == 0);
    @ decreases set.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < set.length; i++) {
      if (i != j && set[i] && Products.combine(a, y, i).signum() != 0) {
        return false;
      }
    }
    return Products.combine(a, y, j).signum() != 0;
  }

  /**
   * Whether g lies in ker A, is nonzero at j, and is zero outside the set and j. Then column j is
   * in the span of the set.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires g.length == set.length;
  @ requires 0 <= j && j < set.length;
  @ ensures \result ==> g[j].value != 0
  @     && (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0)
  @     && (\forall \bigint k; 0 <= k && k < set.length; k != j && !set[k] ==> g[k].value == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isDependency(BigInteger[][] a, boolean[] set, BigInteger[] g, int j) {
    /*@ loop_invariant 0 <= i && i <= g.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i; k != j && !set[k] ==> g[k].value == 0);
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      if (i != j && !set[i] && g[i].signum() != 0) {
        return false;
      }
    }
    return g[j].signum() != 0 && Products.inKernel(a, g);
  }

  /**
   * Whether g is a dependency of column j on an independent set that j is outside of. Then g is
   * elementary: every vector of ker A supported within supp g is a multiple of g.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires left.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < left.length; left[k].length == a.length);
  @ requires g.length == set.length;
  @ requires 0 <= j && j < set.length;
  @ ensures \result ==> !set[j] && g[j].value != 0
  @     && (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0)
  @     && (\forall \bigint k; 0 <= k && k < set.length; k != j && !set[k] ==> g[k].value == 0);
  @ ensures \result ==> (\forall \bigint c; 0 <= c && c < set.length;
  @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isElementary(
      BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[] g, int j) {
    return !set[j] && isDependency(a, set, g, j) && isLeftInverse(a, set, left);
  }

  /**
   * Whether the set is independent and spans every other column j, by dependencies[j]. Then it is a
   * basis, and its size is the rank. Every column has a row in both arrays.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < dependencies.length; dependencies[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < dependencies.length
  @     && 0 <= l && l < dependencies[k].length; dependencies[k][l] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires left.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < left.length; left[k].length == a.length);
  @ requires dependencies.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < dependencies.length;
  @     dependencies[k].length == set.length);
  @ ensures \result ==> (\forall \bigint c; 0 <= c && c < set.length;
  @     !set[c] ==> dependencies[c][c].value != 0
  @     && (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], dependencies[c], dependencies[c].length) == 0)
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && !set[k] ==> dependencies[c][k].value == 0));
  @ ensures \result ==> (\forall \bigint c; 0 <= c && c < set.length;
  @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isBasis(
      BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[][] dependencies) {
    /*@ loop_invariant 0 <= j && j <= set.length;
    @ loop_invariant (\forall \bigint c; 0 <= c && c < j;
    @     !set[c] ==> dependencies[c][c].value != 0
    @     && (\forall \bigint r; 0 <= r && r < a.length;
    @     Sums.dot(a[r], dependencies[c], dependencies[c].length) == 0)
    @     && (\forall \bigint k; 0 <= k && k < set.length;
    @     k != c && !set[k] ==> dependencies[c][k].value == 0));
    @ decreases set.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < set.length; j++) {
      if (!set[j] && !isDependency(a, set, dependencies[j], j)) {
        return false;
      }
    }
    return isLeftInverse(a, set, left);
  }
}
