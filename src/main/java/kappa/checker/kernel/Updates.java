package kappa.checker.kernel;

import java.math.BigInteger;

/** Updates of rank one, of which pivots and the blocks of a 2-sum or a 3-sum are made. */
public final class Updates {
  private Updates() {}

  /** Whether next = row + s v. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < next.length; next[k] != null);
  @ requires (\forall int k; 0 <= k && k < row.length; row[k] != null);
  @ requires (\forall int k; 0 <= k && k < v.length; v[k] != null);
  @*/
  /*@ requires row.length == next.length && v.length == next.length;
  @ ensures \result ==> (\forall \bigint l; 0 <= l && l < next.length;
  @     next[l].value == row[l].value + s.value * v[l].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isStep(BigInteger[] next, BigInteger[] row, BigInteger s, BigInteger[] v) {
    /*@ loop_invariant 0 <= j && j <= next.length;
    @ loop_invariant (\forall \bigint l; 0 <= l && l < j;
    @     next[l].value == row[l].value + s.value * v[l].value);
    @ decreases next.length - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < next.length; j++) {
      if (next[j].compareTo(row[j].add(s.multiply(v[j]))) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether next = m + u v, for a column u and a row v. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < u.length; u[k] != null);
  @ requires (\forall int k; 0 <= k && k < v.length; v[k] != null);
  @ requires (\forall int k; 0 <= k && k < next.length; next[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < next.length && 0 <= l && l < next[k].length;
  @     next[k][l] != null);
  @ requires (\forall int k; 0 <= k && k < m.length; m[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < m.length && 0 <= l && l < m[k].length;
  @     m[k][l] != null);
  @*/
  /*@ requires next.length == u.length && m.length == u.length;
  @ requires (\forall \bigint k; 0 <= k && k < u.length;
  @     next[k].length == v.length && m[k].length == v.length);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < u.length;
  @     (\forall \bigint l; 0 <= l && l < v.length;
  @     next[k][l].value == m[k][l].value + u[k].value * v[l].value));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isUpdate(
      BigInteger[][] next, BigInteger[][] m, BigInteger[] u, BigInteger[] v) {
    /*@ loop_invariant 0 <= i && i <= u.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     (\forall \bigint l; 0 <= l && l < v.length;
    @     next[k][l].value == m[k][l].value + u[k].value * v[l].value));
    @ decreases u.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < u.length; i++) {
      if (!isStep(next[i], m[i], u[i], v)) {
        return false;
      }
    }
    return true;
  }
}
