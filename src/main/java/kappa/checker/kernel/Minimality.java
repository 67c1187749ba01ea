package kappa.checker.kernel;

import java.math.BigInteger;

/** What the evidence that {@link Independence} accepts says of an arbitrary x in ker A. */
final class Minimality {
  private Minimality() {}

  /** Columns with a left inverse are independent. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires left.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < left.length; left[k].length == a.length);
  @ requires x.length == set.length;
  @ requires (\forall \bigint c; 0 <= c && c < set.length;
  @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires (\forall \bigint k; 0 <= k && k < set.length; !set[k] ==> x[k].value == 0);
  @ ensures (\forall \bigint k; 0 <= k && k < set.length; x[k].value == 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void independent(BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[] x) {
    /*@ loop_invariant 0 <= i && i <= set.length
    @     && (\forall \bigint k; 0 <= k && k < i; x[k].value == 0);
    @ decreases set.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < set.length; i++) {
      if (set[i]) {
        Orthogonality.oneTerm(a, left[i], x, i);
      }
    }
  }

  /** Two vectors of ker A on the set and j are parallel at j and at a column i that y isolates. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires y.length == a.length;
  @ requires g.length == set.length;
  @ requires x.length == set.length;
  @ requires 0 <= i && i < set.length && 0 <= j && j < set.length && i != j;
  @ requires Sums.column(a, y, i, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != i && set[k] ==> Sums.column(a, y, k, a.length) == 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires (\forall \bigint k; 0 <= k && k < set.length;
  @     k != j && !set[k] ==> g[k].value == 0 && x[k].value == 0);
  @ ensures x[i].value * g[j].value == g[i].value * x[j].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void parallelAt(
      BigInteger[][] a,
      boolean[] set,
      BigInteger[] y,
      BigInteger[] g,
      BigInteger[] x,
      int i,
      int j) {
    BigInteger c = Products.combine(a, y, i);
    BigInteger d = Products.combine(a, y, j);
    Orthogonality.twoTerms(a, y, x, i, j);
    Orthogonality.twoTerms(a, y, g, i, j);
    Scalars.parallel(c, d, x[i], x[j], g[i], g[j]);
  }

  /** An accepted g is support-minimal: if supp x lies within supp g, then x = (x_j/g_j) g. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < left.length; left[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < left.length && 0 <= l && l < left[k].length;
  @     left[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == set.length);
  @ requires left.length == set.length
  @     && (\forall \bigint k; 0 <= k && k < left.length; left[k].length == a.length);
  @ requires g.length == set.length;
  @ requires x.length == set.length;
  @ requires 0 <= j && j < set.length;
  @ requires (\forall \bigint c; 0 <= c && c < set.length;
  @     set[c] ==> Sums.column(a, left[c], c, a.length) != 0
  @     && (\forall \bigint k; 0 <= k && k < set.length;
  @     k != c && set[k] ==> Sums.column(a, left[c], k, a.length) == 0));
  @ requires g[j].value != 0
  @     && (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0)
  @     && (\forall \bigint k; 0 <= k && k < set.length; k != j && !set[k] ==> g[k].value == 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires (\forall \bigint k; 0 <= k && k < set.length; g[k].value == 0 ==> x[k].value == 0);
  @ ensures (\forall \bigint k; 0 <= k && k < set.length;
  @     x[k].value * g[j].value == g[k].value * x[j].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void elementary(
      BigInteger[][] a, boolean[] set, BigInteger[][] left, BigInteger[] g, int j, BigInteger[] x) {
    /*@ loop_invariant 0 <= i && i <= set.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     x[k].value * g[j].value == g[k].value * x[j].value);
    @ decreases set.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < set.length; i++) {
      if (i != j && set[i]) {
        parallelAt(a, set, left[i], g, x, i, j);
      }
    }
  }
}
