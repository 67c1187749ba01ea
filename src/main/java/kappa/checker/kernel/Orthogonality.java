package kappa.checker.kernel;

import java.math.BigInteger;

/** The row space of A is orthogonal to its kernel. Each method is a lemma, proved by its body. */
final class Orthogonality {
  private Orthogonality() {}

  /** A combination of no rows is orthogonal to everything. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ ensures Sums.form(a, y, x, 0, x.length) == 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void noRows(BigInteger[][] a, BigInteger[] y, BigInteger[] x) {
    /*-KEY@ assert Sums.formStep(a, y, x, 0, 0); @*/
    /*@ loop_invariant 0 <= j && j <= x.length && Sums.form(a, y, x, 0, j) == 0;
    @ decreases x.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < x.length; j++) {
      /*-KEY@ assert Sums.formStep(a, y, x, 0, j) && Sums.columnStep(a, y, j, 0); @*/
    }
  }

  /** Row i contributes y_i (A·x)_i to (y·A)·x. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ requires 0 <= i && i < a.length;
  @ ensures Sums.form(a, y, x, i + 1, x.length)
  @     == Sums.form(a, y, x, i, x.length) + y[i].value * Sums.dot(a[i], x, x.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextRow(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int i) {
    /*-KEY@ assert Sums.formStep(a, y, x, i, 0) && Sums.formStep(a, y, x, i + 1, 0); @*/
    /*-KEY@ assert Sums.dotStep(a[i], x, 0); @*/
    /*@ loop_invariant 0 <= j && j <= x.length;
    @ loop_invariant Sums.form(a, y, x, i + 1, j)
    @     == Sums.form(a, y, x, i, j) + y[i].value * Sums.dot(a[i], x, j);
    @ decreases x.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < x.length; j++) {
      nextCell(a, y, x, i, j);
    }
  }

  /** The step of nextRow from column j to the next. */
  /*@ normal_behavior
  @   requires 0 <= i && i < a.length && i < y.length && y[i] != null && a[i] != null;
  @   requires 0 <= j && j < x.length && j < a[i].length && x[j] != null && a[i][j] != null;
  @   requires Sums.form(a, y, x, i + 1, j)
  @       == Sums.form(a, y, x, i, j) + y[i].value * Sums.dot(a[i], x, j);
  @   ensures Sums.form(a, y, x, i + 1, j + 1)
  @       == Sums.form(a, y, x, i, j + 1) + y[i].value * Sums.dot(a[i], x, j + 1);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextCell(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int i, int j) {
    /*-KEY@ assert Sums.formStep(a, y, x, i, j) && Sums.formStep(a, y, x, i + 1, j); @*/
    /*-KEY@ assert Sums.dotStep(a[i], x, j) && Sums.columnStep(a, y, j, i); @*/
    /*-KEY@ assert distributes(Sums.form(a, y, x, i, j), Sums.form(a, y, x, i, j + 1),
    @     Sums.form(a, y, x, i + 1, j), Sums.form(a, y, x, i + 1, j + 1),
    @     Sums.dot(a[i], x, j), Sums.dot(a[i], x, j + 1),
    @     Sums.column(a, y, j, i), Sums.column(a, y, j, i + 1),
    @     y[i].value, a[i][j].value, x[j].value);
    @*/
  }

  // The same step, over scalars alone.
  /*-KEY@ normal_behavior
  @   requires g == f + y * d && d1 == d + a * x && c1 == c + y * a;
  @   requires f1 == f + c * x && g1 == g + c1 * x;
  @   ensures \result && g1 == f1 + y * d1;
  @ static pure helper model boolean distributes(\bigint f, \bigint f1, \bigint g, \bigint g1,
  @     \bigint d, \bigint d1, \bigint c, \bigint c1, \bigint y, \bigint a, \bigint x) {
  @   return true;
  @ }
  @*/

  /** If A·x = 0 then (y·A)·x = 0. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ ensures Sums.form(a, y, x, a.length, x.length) == 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void orthogonal(BigInteger[][] a, BigInteger[] y, BigInteger[] x) {
    noRows(a, y, x);
    /*@ loop_invariant 0 <= i && i <= a.length && Sums.form(a, y, x, i, x.length) == 0;
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      nextRow(a, y, x, i);
    }
  }

  /** Column j contributes (y·A)_j x_j to (y·A)·x. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null); @*/
  /*@ requires 0 <= j && j <= x.length;
  @ ensures Sums.form(a, y, x, a.length, 0) == 0;
  @ ensures j < x.length
  @     ==> Sums.form(a, y, x, a.length, j + 1)
  @     == Sums.form(a, y, x, a.length, j) + Sums.column(a, y, j, a.length) * x[j].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void nextColumn(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int j) {
    /*-KEY@ assert Sums.formStep(a, y, x, a.length, j); @*/
  }

  /** Columns at which y·A or x is zero contribute nothing. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null); @*/
  /*@ requires 0 <= from && from <= to && to <= x.length;
  @ requires (\forall \bigint k; from <= k && k < to;
  @     Sums.column(a, y, k, a.length) == 0 || x[k].value == 0);
  @ ensures Sums.form(a, y, x, a.length, to) == Sums.form(a, y, x, a.length, from);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void skip(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int from, int to) {
    /*@ loop_invariant from <= j && j <= to;
    @ loop_invariant Sums.form(a, y, x, a.length, j) == Sums.form(a, y, x, a.length, from);
    @ decreases to - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = from; j < to; j++) {
      nextColumn(a, y, x, j);
    }
  }

  /** If y·A meets x at most in p and q, then (y·A)·x has two terms. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null); @*/
  /*@ requires 0 <= p && p < q && q < x.length;
  @ requires (\forall \bigint k; 0 <= k && k < x.length;
  @     k != p && k != q ==> Sums.column(a, y, k, a.length) == 0 || x[k].value == 0);
  @ ensures Sums.form(a, y, x, a.length, x.length)
  @     == Sums.column(a, y, p, a.length) * x[p].value
  @     + Sums.column(a, y, q, a.length) * x[q].value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void twoColumns(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int p, int q) {
    skip(a, y, x, 0, p);
    skip(a, y, x, p + 1, q);
    skip(a, y, x, q + 1, x.length);
    nextColumn(a, y, x, p);
    nextColumn(a, y, x, q);
  }

  /** If y·A meets a vector x of ker A at most in p and q, these terms add up to zero. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires 0 <= p && p < x.length && 0 <= q && q < x.length && p != q;
  @ requires (\forall \bigint k; 0 <= k && k < x.length;
  @     k != p && k != q ==> Sums.column(a, y, k, a.length) == 0 || x[k].value == 0);
  @ ensures Sums.column(a, y, p, a.length) * x[p].value
  @     + Sums.column(a, y, q, a.length) * x[q].value == 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void twoTerms(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int p, int q) {
    orthogonal(a, y, x);
    if (p < q) {
      twoColumns(a, y, x, p, q);
    } else {
      twoColumns(a, y, x, q, p);
    }
  }

  /** The support of y·A cannot meet that of a vector of ker A in p alone. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ requires y.length == a.length;
  @ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == x.length);
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires 0 <= p && p < x.length && Sums.column(a, y, p, a.length) != 0;
  @ requires (\forall \bigint k; 0 <= k && k < x.length;
  @     k != p ==> Sums.column(a, y, k, a.length) == 0 || x[k].value == 0);
  @ ensures x[p].value == 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void oneTerm(BigInteger[][] a, BigInteger[] y, BigInteger[] x, int p) {
    BigInteger entry = Products.combine(a, y, p);
    orthogonal(a, y, x);
    skip(a, y, x, 0, p);
    skip(a, y, x, p + 1, x.length);
    nextColumn(a, y, x, p);
    Scalars.integral(entry, x[p]);
  }
}
