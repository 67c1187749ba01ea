package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * A case analysis of the vectors x of ker A, which shows that no circuit is missing.
 *
 * <p>Untrusted code drives it depth first. The current case takes x to be nonzero on a set P of
 * independent columns and zero on a set Z; each column of P has its zero case still pending. A step
 * that returns false changes nothing.
 *
 * <p>Once {@link #isExhausted} holds, every nonzero x in ker A has in its support the support of
 * some vector that {@link #dependent} accepted. If x is elementary, that vector was accepted with
 * {@link #isFull} true. The vectors accepted with {@code isFull} true are elementary, and no two
 * share a support.
 */
public final class Cover {
  // No step assigns to the matrix, so its shape is a precondition and not an invariant to restore.
  private final /*@ spec_public nullable @*/ BigInteger[][] a;
  // The decisions, as described in Marks, and the size of P.
  private final /*@ spec_public @*/ int[] mark;
  private /*@ spec_public @*/ int size;
  private /*@ spec_public @*/ boolean exhausted;

  /*@ public invariant 0 <= size && size <= mark.length;
  @ public invariant (\forall \bigint k; 0 <= k && k < mark.length;
  @     -size - 1 <= mark[k] && mark[k] <= size);
  @*/

  /** Starts with no column decided. The matrix has n columns, and the caller never changes it. */
  /*@ public normal_behavior
  @   requires n >= 0;
  @   ensures this.a == a && mark.length == n && size == 0 && !exhausted;
  @   ensures (\forall \bigint k; 0 <= k && k < n; mark[k] == 0);
  @   assignable \nothing;
  @*/
  public Cover(BigInteger[][] a, int n) {
    this.a = a;
    mark = new int[n];
  }

  /**
   * Splits on an undecided column j, and goes on with j in P. The combination y·A must be nonzero
   * at j and zero on P, so that P stays independent.
   */
  /*@ public normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= j && j < mark.length && y.length == a.length;
  @ ensures \result ==> \old(mark[j]) == 0 && \old(Sums.column(a, y, j, a.length)) != 0;
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < mark.length;
  @     \old(mark[k]) > 0 ==> \old(Sums.column(a, y, k, a.length)) == 0);
  @ ensures \result ==> mark[j] == size && size == \old(size) + 1;
  @ ensures !\result ==> mark[j] == \old(mark[j]) && size == \old(size);
  @ assignable mark[j], size;
  @*/
  public boolean split(int j, BigInteger[] y) {
    if (exhausted || mark[j] != 0 || size == mark.length || !Marks.extendsBasis(a, mark, y, j)) {
      return false;
    }
    size++;
    mark[j] = size;
    return true;
  }

  /**
   * Moves an undecided column j to Z. The vector g must lie in ker A, be nonzero at j and zero
   * outside P and j: then supp g lies within supp x whenever x_j is nonzero.
   */
  /*@ public normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= j && j < mark.length && g.length == mark.length;
  @ ensures \result ==> \old(mark[j]) == 0 && \old(g[j].value) != 0;
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < mark.length;
  @     k != j && \old(mark[k]) <= 0 ==> \old(g[k].value) == 0);
  @ ensures \result ==> (\forall \bigint r; 0 <= r && r < a.length;
  @     \old(Sums.dot(a[r], g, g.length)) == 0);
  @ ensures mark[j] == (\result ? -size - 1 : \old(mark[j]));
  @ assignable mark[j];
  @*/
  public boolean dependent(int j, BigInteger[] g) {
    if (exhausted || mark[j] != 0 || !Marks.isDependency(a, mark, g, j)) {
      return false;
    }
    mark[j] = -size - 1;
    return true;
  }

  /** Whether g is nonzero on all of P. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ requires g.length == mark.length;
  @ ensures \result <==> (\forall \bigint k; 0 <= k && k < mark.length;
  @     mark[k] > 0 ==> g[k].value != 0);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public boolean isFull(BigInteger[] g) {
    /*@ loop_invariant 0 <= j && j <= g.length
    @     && (\forall \bigint k; 0 <= k && k < j; mark[k] > 0 ==> g[k].value != 0);
    @ decreases g.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < g.length; j++) {
      if (mark[j] > 0 && g[j].signum() == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Closes the current case, which holds no vector: y·A must be nonzero at the column p of P and
   * zero at every other column outside Z. Goes on with the latest pending case, in which the last
   * column of P is in Z and the columns decided after it are undecided again.
   */
  /*@ public normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= p && p < mark.length && y.length == a.length;
  @ ensures \result ==> \old(mark[p]) > 0 && \old(Sums.column(a, y, p, a.length)) != 0;
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < mark.length;
  @     k != p && \old(mark[k]) >= 0 ==> \old(Sums.column(a, y, k, a.length)) == 0);
  @ ensures \result ==> size == \old(size) - 1
  @     && (\forall \bigint k; 0 <= k && k < mark.length;
  @     mark[k] == (\old(mark[k]) == \old(size) ? -\old(size) : \old(mark[k]) < -\old(size) ? 0
  @     : \old(mark[k])));
  @ ensures !\result ==> size == \old(size)
  @     && (\forall \bigint k; 0 <= k && k < mark.length; mark[k] == \old(mark[k]));
  @ assignable mark[*], size;
  @*/
  public boolean refute(int p, BigInteger[] y) {
    if (exhausted || mark[p] <= 0 || !Marks.forcesZero(a, mark, y, p)) {
      return false;
    }
    Marks.retreat(mark, size);
    size--;
    return true;
  }

  /** Closes the last case, in which every column is in Z. */
  /*@ public normal_behavior
  @   ensures \result ==> exhausted
  @       && (\forall \bigint k; 0 <= k && k < mark.length; mark[k] == -1);
  @   ensures !\result ==> exhausted == \old(exhausted);
  @   assignable exhausted;
  @*/
  public boolean finish() {
    /*@ loop_invariant 0 <= j && j <= mark.length
    @     && (\forall \bigint k; 0 <= k && k < j; mark[k] == -1);
    @ decreases mark.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < mark.length; j++) {
      if (mark[j] != -1) {
        return false;
      }
    }
    exhausted = true;
    return true;
  }

  /** Whether every case is closed. */
  /*@ public normal_behavior
  @   ensures \result == exhausted;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public boolean isExhausted() {
    return exhausted;
  }

  // The theorems below follow an arbitrary x of ker A through the steps; no check calls them.
  // They speak of one arbitrary column i at a time, and x is in a case if it fits at every column.
  // Case c, for c up to the size of P, is pending: x obeys the decisions made before the c-th
  // column
  // of P, and is zero at that column. Case size + 1 is the current one. A new cover has every x in
  // case 1; each step keeps x in some case or covers it; at the end only x = 0 has a case.

  /** A split leaves x in its case, or takes it one deeper if the case is current and x_j ≠ 0. */
  /*@ normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= j && j < mark.length && y.length == a.length;
  @ requires x.length == mark.length && 0 <= i && i < mark.length;
  @ requires 1 <= c && c <= size + 1 && (0 < mark[i] && mark[i] < c ==> x[i].value != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> x[i].value == 0);
  @ requires next == (c > size && x[j].value != 0 ? c + 1 : c);
  @ ensures \result ==> next <= size + 1
  @     && (0 < mark[i] && mark[i] < next ==> \old(x[i].value) != 0)
  @     && (mark[i] == next || (-next <= mark[i] && mark[i] < 0) ==> \old(x[i].value) == 0);
  @ assignable mark[j], size;
  @*/
  boolean followSplit(int j, BigInteger[] y, BigInteger[] x, int c, int next, int i) {
    return split(j, y);
  }

  /** A dependency leaves x in its case, unless the case is current and x_j ≠ 0: see covers. */
  /*@ normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= j && j < mark.length && g.length == mark.length;
  @ requires x.length == mark.length && 0 <= i && i < mark.length;
  @ requires 1 <= c && c <= size + 1 && (0 < mark[i] && mark[i] < c ==> x[i].value != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> x[i].value == 0);
  @ requires c <= size || x[j].value == 0;
  @ ensures (0 < mark[i] && mark[i] < c ==> \old(x[i].value) != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> \old(x[i].value) == 0);
  @ assignable mark[j];
  @*/
  boolean followDependent(int j, BigInteger[] g, BigInteger[] x, int c, int i) {
    return dependent(j, g);
  }

  /** If x is in the current case and x_j ≠ 0, an accepted g has its support within that of x. */
  /*@ normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= j && j < mark.length && g.length == mark.length;
  @ requires x.length == mark.length && 0 <= i && i < mark.length;
  @ requires x[j].value != 0 && (mark[i] > 0 ==> x[i].value != 0);
  @ ensures \result && \old(x[i].value) == 0 ==> \old(g[i].value) == 0;
  @ assignable mark[j];
  @*/
  boolean covers(int j, BigInteger[] g, BigInteger[] x, int i) {
    return dependent(j, g);
  }

  /** A refutation leaves x in its case, if that is a pending one. */
  /*@ normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= p && p < mark.length && y.length == a.length;
  @ requires x.length == mark.length && 0 <= i && i < mark.length;
  @ requires 1 <= c && c <= size && (0 < mark[i] && mark[i] < c ==> x[i].value != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> x[i].value == 0);
  @ ensures c <= size + 1 && (0 < mark[i] && mark[i] < c ==> \old(x[i].value) != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> \old(x[i].value) == 0);
  @ assignable mark[*], size;
  @*/
  boolean followRefute(int p, BigInteger[] y, BigInteger[] x, int c, int i) {
    return refute(p, y);
  }

  /** While x is in the current case, no refutation is accepted. */
  /*@ normal_behavior @*/
  /*@ requires a != null;
  @ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < y.length; y[k] != null);
  @ requires (\forall int k; 0 <= k && k < x.length; x[k] != null);
  @*/
  /*@ requires (\forall \bigint k; 0 <= k && k < a.length; a[k].length == mark.length);
  @ requires 0 <= p && p < mark.length && y.length == a.length;
  @ requires x.length == mark.length;
  @ requires (\forall \bigint r; 0 <= r && r < a.length; Sums.dot(a[r], x, x.length) == 0);
  @ requires (mark[p] > 0 ==> x[p].value != 0)
  @     && (\forall \bigint k; 0 <= k && k < mark.length; mark[k] < 0 ==> x[k].value == 0);
  @ ensures !\result;
  @ assignable mark[*], size;
  @*/
  boolean irrefutable(int p, BigInteger[] y, BigInteger[] x) {
    if (Marks.forcesZero(a, mark, y, p)) {
      Orthogonality.oneTerm(a, y, x, p);
    }
    return refute(p, y);
  }

  /** Only the zero vector is still in a case when the cover is finished. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < x.length; x[k] != null); @*/
  /*@ requires x.length == mark.length && 0 <= i && i < mark.length;
  @ requires 1 <= c && (0 < mark[i] && mark[i] < c ==> x[i].value != 0)
  @     && (mark[i] == c || (-c <= mark[i] && mark[i] < 0) ==> x[i].value == 0);
  @ ensures \result ==> \old(x[i].value) == 0;
  @ assignable exhausted;
  @*/
  boolean followFinish(BigInteger[] x, int c, int i) {
    return finish();
  }
}
