package kappa.checker.kernel;

import java.math.BigInteger;

/** Steps of the paper's proofs about circuit imbalances. Each method is a lemma. */
final class Bounds {
  private Bounds() {}

  /** If g attains p/q, then any bound u/v on |g_j/g_i|, such as κ_ij, is at least p/q. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ requires 0 <= i && i < g.length && 0 <= j && j < g.length && p.value > 0 && q.value > 0;
  @ requires g[i].value != 0 && Sums.abs(g[j].value * q.value) == Sums.abs(p.value * g[i].value);
  @ requires v.value * Sums.abs(g[j].value) <= Sums.abs(g[i].value) * u.value;
  @ ensures v.value * p.value <= q.value * u.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void witness(
      BigInteger[] g, int i, int j, BigInteger p, BigInteger q, BigInteger u, BigInteger v) {
    Scalars.absolute(q, g[j]);
    Scalars.absolute(p, g[i]);
    Scalars.transitive(p, q, g[j].abs(), g[i].abs(), u, v);
  }

  /** The recursion of the product. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < p.length; p[k] != null); @*/
  /*@ requires 0 <= i && i <= p.length;
  @ ensures i == 0 ==> Sums.product(p, i) == 1;
  @ ensures i < p.length ==> Sums.product(p, i + 1) == Sums.product(p, i) * p[i].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextFactor(BigInteger[] p, int i) {
    /*-KEY@ assert Sums.productStep(p, i); @*/
  }

  /**
   * The easy half of Theorem 5.2. Arc k of a cycle joins nodes scaled by d_k and d_(k+1), and
   * p_k/q_k is its weight over a bound λ. If no rescaled weight exceeds λ, nor does their geometric
   * mean.
   */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < p.length; p[k] != null);
  @ requires (\forall int k; 0 <= k && k < q.length; q[k] != null);
  @ requires (\forall int k; 0 <= k && k < d.length; d[k] != null);
  @*/
  /*@ requires q.length == p.length && d.length == p.length + 1;
  @ requires (\forall \bigint k; 0 <= k && k < p.length; p[k].value >= 0 && q[k].value >= 0);
  @ requires d[0].value > 0 && d[p.length].value == d[0].value;
  @ requires (\forall \bigint k, l; 0 <= k && k < p.length && k < l && l <= k + 1;
  @     Sums.atMost(p[k].value, q[k].value, d[k].value, d[l].value));
  @ ensures Sums.product(p, p.length) <= Sums.product(q, p.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void cycle(BigInteger[] p, BigInteger[] q, BigInteger[] d) {
    BigInteger weight = BigInteger.valueOf(1);
    BigInteger bound = BigInteger.valueOf(1);
    nextFactor(p, 0);
    nextFactor(q, 0);
    Scalars.crossMultiply(weight, bound, d[0], d[0]);
    /*@ loop_invariant 0 <= i && i <= p.length && weight != null && bound != null;
    @ loop_invariant weight.value == Sums.product(p, i) && bound.value == Sums.product(q, i);
    @ loop_invariant weight.value >= 0;
    @ loop_invariant Sums.atMost(weight.value, bound.value, d[0].value, d[i].value);
    @ decreases p.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < p.length; i++) {
      Scalars.chain(weight, bound, p[i], q[i], d[0], d[i], d[i + 1]);
      nextFactor(p, i);
      nextFactor(q, i);
      weight = weight.multiply(p[i]);
      bound = bound.multiply(q[i]);
    }
    Scalars.crossMultiply(weight, bound, d[0], d[0]);
    Scalars.cancel(d[0], weight, bound);
  }

  /** The recursion of an entry of y·A. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires 0 <= j && (\forall \bigint k; 0 <= k && k < a.length; j < a[k].length);
  @ requires 0 <= i && i <= a.length;
  @ ensures i == 0 ==> Sums.column(a, y, j, i) == 0;
  @ ensures i < a.length
  @     ==> Sums.column(a, y, j, i + 1) == Sums.column(a, y, j, i) + y[i].value * a[i][j].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextEntry(BigInteger[][] a, BigInteger[] y, int j, int i) {
    /*-KEY@ assert Sums.columnStep(a, y, j, i); @*/
  }

  /**
   * The summation step of Lemma 6.1. The rows of A are the terms of a conformal decomposition of z
   * = y·A, and s is the sign of z on D and zero elsewhere, so that a product with s is a 1-norm on
   * D. If every term g has e g_j ≤ p g·s, so has z. With e = ±q this reads |z_j| ≤ (p/q) ‖z_D‖₁.
   */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < s.length; s[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == s.length);
  @ requires 0 <= j && j < s.length;
  @ requires (\forall \bigint r; 0 <= r && r < a.length; y[r].value >= 0);
  @ requires (\forall \bigint r; 0 <= r && r < a.length;
  @     e.value * a[r][j].value <= p.value * Sums.dot(a[r], s, s.length));
  @ ensures e.value * Sums.column(a, y, j, a.length)
  @     <= p.value * Sums.form(a, y, s, a.length, s.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void hoffman(
      BigInteger[][] a, BigInteger[] y, BigInteger[] s, int j, BigInteger e, BigInteger p) {
    Orthogonality.noRows(a, y, s);
    nextEntry(a, y, j, 0);
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant e.value * Sums.column(a, y, j, i)
    @     <= p.value * Sums.form(a, y, s, i, s.length);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      Orthogonality.nextRow(a, y, s, i);
      nextEntry(a, y, j, i);
      Scalars.monotone(y[i], e.multiply(a[i][j]), p.multiply(Products.dot(a[i], s)));
    }
  }

  /**
   * The orthogonality step of Lemma 3.13. If g in ker A and h = y·A meet only in i and j, then
   * |h_i/h_j| = |g_j/g_i|.
   */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == g.length);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], g, g.length) == 0);
  @ requires 0 <= i && i < g.length && 0 <= j && j < g.length && i != j;
  @ requires (\forall \bigint k; 0 <= k && k < g.length;
  @     k != i && k != j ==> Sums.column(a, y, k, a.length) == 0 || g[k].value == 0);
  @ ensures Sums.column(a, y, i, a.length) * g[i].value
  @     == -(Sums.column(a, y, j, a.length) * g[j].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void dualRatio(BigInteger[][] a, BigInteger[] y, BigInteger[] g, int i, int j) {
    Orthogonality.twoTerms(a, y, g, i, j);
  }
}
