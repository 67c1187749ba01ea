package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * The sums and products in which contracts speak. Each is defined twice: by a quantifier for KeY,
 * and by recursion for OpenJML. The recursion stands in a predicate of its own, which a proof
 * asserts where it needs one step; on the function itself, z3 would unfold it without end.
 *
 * <p>For OpenJML the sums are free of the heap, which is sound because no kernel method may assign
 * to an array of {@link BigInteger}. KeY makes no such use of the frames.
 */
public final class Sums {
  private Sums() {}

  /*-KEY@ public normal_behavior
  @   ensures \result == (v < 0 ? -v : v);
  @ public static pure helper heap_free model \bigint abs(\bigint v) { return v < 0 ? -v : v; }
  @*/
  /*+KEY@ public static model \bigint abs(\bigint v) { return v < 0 ? -v : v; } @*/

  // The scalar product of the first n entries.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model \bigint dot(
  @     BigInteger[] u, BigInteger[] x, \bigint n);
  @
  @ public normal_behavior
  @   ensures \result && dot(u, x, 0) == 0;
  @   ensures 0 <= n && n < u.length && n < x.length && u[n] != null && x[n] != null
  @       ==> dot(u, x, n + 1) == dot(u, x, n) + u[n].value * x[n].value;
  @ public static pure helper model boolean dotStep(
  @     BigInteger[] u, BigInteger[] x, \bigint n);
  @*/
  /*+KEY@ public static model \bigint dot(BigInteger[] u, BigInteger[] x, \bigint n) {
  @   return (\sum \bigint t; 0 <= t && t < n; u[t].value * x[t].value);
  @ }
  @*/

  // Entry j of y·A, over the first m rows.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model \bigint column(
  @     BigInteger[][] a, BigInteger[] y, \bigint j, \bigint m);
  @
  @ public normal_behavior
  @   ensures \result && column(a, y, j, 0) == 0;
  @   ensures 0 <= m && m < a.length && m < y.length && y[m] != null && a[m] != null
  @       && 0 <= j && j < a[m].length && a[m][j] != null
  @       ==> column(a, y, j, m + 1) == column(a, y, j, m) + y[m].value * a[m][j].value;
  @ public static pure helper model boolean columnStep(
  @     BigInteger[][] a, BigInteger[] y, \bigint j, \bigint m);
  @*/
  /*+KEY@ public static model \bigint column(BigInteger[][] a, BigInteger[] y, \bigint j, \bigint m) {
  @   return (\sum \bigint t; 0 <= t && t < m; y[t].value * a[t][j].value);
  @ }
  @*/

  // (y·A)·x, over the first m rows and n columns.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model \bigint form(
  @     BigInteger[][] a, BigInteger[] y, BigInteger[] x, \bigint m, \bigint n);
  @
  @ public normal_behavior
  @   ensures \result && form(a, y, x, m, 0) == 0;
  @   ensures 0 <= n && n < x.length && x[n] != null
  @       ==> form(a, y, x, m, n + 1) == form(a, y, x, m, n) + column(a, y, n, m) * x[n].value;
  @ public static pure helper model boolean formStep(
  @     BigInteger[][] a, BigInteger[] y, BigInteger[] x, \bigint m, \bigint n);
  @*/
  /*+KEY@ public static model \bigint form(
  @     BigInteger[][] a, BigInteger[] y, BigInteger[] x, \bigint m, \bigint n) {
  @   return (\sum \bigint t; 0 <= t && t < n; column(a, y, t, m) * x[t].value);
  @ }
  @*/

  // The product of the squared lengths of the nonzero rows among the first m.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model \bigint squares(
  @     BigInteger[][] a, \bigint m);
  @
  @ public normal_behavior
  @   ensures \result && squares(a, 0) == 1;
  @   ensures 0 <= m && m < a.length && a[m] != null
  @       ==> squares(a, m + 1) == (dot(a[m], a[m], a[m].length) == 0
  @       ? squares(a, m) : squares(a, m) * dot(a[m], a[m], a[m].length));
  @ public static pure helper model boolean squaresStep(
  @     BigInteger[][] a, \bigint m);
  @*/
  /*+KEY@ public static model \bigint squares(BigInteger[][] a, \bigint m) {
  @   return (\product \bigint t; 0 <= t && t < m;
  @       dot(a[t], a[t], a[t].length) == 0 ? (\bigint) 1 : dot(a[t], a[t], a[t].length));
  @ }
  @*/

  // The product of the first n entries.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model \bigint product(BigInteger[] p, \bigint n);
  @
  @ public normal_behavior
  @   ensures \result && product(p, 0) == 1;
  @   ensures 0 <= n && n < p.length && p[n] != null
  @       ==> product(p, n + 1) == product(p, n) * p[n].value;
  @ public static pure helper model boolean productStep(BigInteger[] p, \bigint n);
  @*/
  /*+KEY@ public static model \bigint product(BigInteger[] p, \bigint n) {
  @   return (\product \bigint t; 0 <= t && t < n; p[t].value);
  @ }
  @*/

  // Whether p/q ≤ c/d, cross-multiplied. The name keeps the products out of quantifiers.
  /*-KEY@ public normal_behavior
  @   ensures true;
  @ public static pure helper heap_free model boolean atMost(
  @     \bigint p, \bigint q, \bigint c, \bigint d);
  @
  @ public normal_behavior
  @   ensures \result && (atMost(p, q, c, d) <==> p * d <= q * c);
  @ public static pure helper model boolean atMostStep(\bigint p, \bigint q, \bigint c, \bigint d);
  @*/
  /*+KEY@ public static model boolean atMost(\bigint p, \bigint q, \bigint c, \bigint d) {
  @   return p * d <= q * c;
  @ }
  @*/
}
