package kappa.checker.kernel;

import java.math.BigInteger;

/** What the evidence that {@link Duality} accepts says of an arbitrary rational point z/w. */
final class WeakDuality {
  private WeakDuality() {}

  /** The recursion of the scalar product. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < u.length; u[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires x.length == u.length;
  @ requires 0 <= j && j <= u.length;
  @ ensures j == 0 ==> Sums.dot(u, x, j) == 0;
  @ ensures j < u.length ==> Sums.dot(u, x, j + 1) == Sums.dot(u, x, j) + u[j].value * x[j].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextTerm(BigInteger[] u, BigInteger[] x, int j) {
    /*-KEY@ assert Sums.dotStep(u, x, j); @*/
  }

  /** If A·z = w b then (y·A)·z = w y·b. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], z, z.length) == w.value * b[r].value);
  @ ensures Sums.form(a, y, z, a.length, z.length) == w.value * Sums.dot(y, b, a.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void byRows(
      BigInteger[][] a, BigInteger[] b, BigInteger[] y, BigInteger[] z, BigInteger w) {
    Orthogonality.noRows(a, y, z);
    nextTerm(y, b, 0);
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant Sums.form(a, y, z, i, z.length) == w.value * Sums.dot(y, b, i);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      Orthogonality.nextRow(a, y, z, i);
      nextTerm(y, b, i);
    }
  }

  /** If y·A ≤ s c and z ≥ 0 then (y·A)·z ≤ s c·z. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires c.length == z.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires (\forall \bigint k; 0 <= k && k < z.length;
  @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; z[k].value >= 0);
  @ ensures Sums.form(a, y, z, a.length, z.length) <= s.value * Sums.dot(c, z, z.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void byColumns(
      BigInteger[][] a, BigInteger[] c, BigInteger[] y, BigInteger s, BigInteger[] z) {
    Orthogonality.nextColumn(a, y, z, 0);
    nextTerm(c, z, 0);
    /*@ loop_invariant 0 <= j && j <= z.length;
    @ loop_invariant Sums.form(a, y, z, a.length, j) <= s.value * Sums.dot(c, z, j);
    @ decreases z.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < z.length; j++) {
      Orthogonality.nextColumn(a, y, z, j);
      nextTerm(c, z, j);
      Scalars.monotone(z[j], Products.combine(a, y, j), s.multiply(c[j]));
    }
  }

  /** If y·A ≤ 0 and z ≥ 0 then (y·A)·z ≤ 0. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; Sums.column(a, y, k, a.length) <= 0);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; z[k].value >= 0);
  @ ensures Sums.form(a, y, z, a.length, z.length) <= 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nonpositive(BigInteger[][] a, BigInteger[] y, BigInteger[] z) {
    Orthogonality.nextColumn(a, y, z, 0);
    /*@ loop_invariant 0 <= j && j <= z.length && Sums.form(a, y, z, a.length, j) <= 0;
    @ decreases z.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < z.length; j++) {
      Orthogonality.nextColumn(a, y, z, j);
      Scalars.monotone(z[j], Products.combine(a, y, j), BigInteger.valueOf(0));
    }
  }

  /** Beside an accepted Farkas vector no point is feasible: A·z = w b and z ≥ 0 force w ≤ 0. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; Sums.column(a, y, k, a.length) <= 0)
  @     && Sums.dot(y, b, a.length) > 0;
  @ requires (\forall \bigint k; 0 <= k && k < z.length; z[k].value >= 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], z, z.length) == w.value * b[r].value);
  @ ensures w.value <= 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void infeasible(
      BigInteger[][] a, BigInteger[] b, BigInteger[] y, BigInteger[] z, BigInteger w) {
    byRows(a, b, y, z, w);
    nonpositive(a, y, z);
    Scalars.cancel(Products.dot(y, b), w, BigInteger.valueOf(0));
  }

  /** Beside an accepted pair x/t and y/s, no feasible point z/w is cheaper than x/t. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires x.length == z.length;
  @ requires c.length == z.length;
  @ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires s.value > 0
  @     && (\forall \bigint k; 0 <= k && k < z.length;
  @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
  @ requires t.value > 0
  @     && s.value * Sums.dot(c, x, z.length) == t.value * Sums.dot(y, b, a.length);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; z[k].value >= 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], z, z.length) == w.value * b[r].value);
  @ ensures w.value * Sums.dot(c, x, z.length) <= t.value * Sums.dot(c, z, z.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void optimal(
      BigInteger[][] a,
      BigInteger[] b,
      BigInteger[] c,
      BigInteger[] x,
      BigInteger t,
      BigInteger[] y,
      BigInteger s,
      BigInteger[] z,
      BigInteger w) {
    byRows(a, b, y, z, w);
    byColumns(a, c, y, s, z);
    Scalars.transitive(Products.dot(c, x), t, Products.dot(y, b), s, Products.dot(c, z), w);
  }

  /** A point y/s that meets the inequalities y·A ≤ s c meets their sum with multipliers z/w. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < z.length; z[k] != null);
  @ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < b.length; b[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires c.length == z.length;
  @ requires b.length == a.length;
  @ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == z.length);
  @ requires (\forall \bigint k; 0 <= k && k < z.length;
  @     Sums.column(a, y, k, a.length) <= s.value * c[k].value);
  @ requires (\forall \bigint k; 0 <= k && k < z.length; z[k].value >= 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length;
  @     Sums.dot(a[r], z, z.length) == w.value * b[r].value);
  @ ensures w.value * Sums.dot(y, b, a.length) <= s.value * Sums.dot(c, z, z.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void implied(
      BigInteger[][] a,
      BigInteger[] b,
      BigInteger[] c,
      BigInteger[] y,
      BigInteger s,
      BigInteger[] z,
      BigInteger w) {
    byRows(a, b, y, z, w);
    byColumns(a, c, y, s, z);
  }

  /** An integer v that is at most p/q is at most the k that p/q rounds down to. */
  /*@ normal_behavior
  @   requires q.value > 0 && p.value < q.value * k.value + q.value;
  @   requires q.value * v.value <= p.value;
  @   ensures v.value <= k.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void rounded(BigInteger p, BigInteger q, BigInteger k, BigInteger v) {
    if (v.compareTo(k) > 0) {
      Scalars.monotone(q, k.add(BigInteger.valueOf(1)), v);
    }
  }
}
