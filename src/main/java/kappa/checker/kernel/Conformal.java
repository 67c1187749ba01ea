package kappa.checker.kernel;

import java.math.BigInteger;

/**
 * The conformal order on the first n entries: r ⊑ c if each entry of r lies between 0 and that of
 * c. A Graver basis holds the minimal nonzero vectors of a lattice.
 */
public final class Conformal {
  private Conformal() {}

  // Whether r ⊑ c; and whether u and −v conform. KeY unfolds these only where it must.
  /*-KEY@ public normal_behavior
  @   requires true;
  @   ensures \result == (\forall \bigint l; 0 <= l && l < n; 0 <= r[l].value && r[l].value <= c[l].value
  @       || c[l].value <= r[l].value && r[l].value <= 0);
  @ public static pure helper model boolean below(BigInteger[] r, BigInteger[] c, \bigint n);
  @*/
  /*+KEY@ public static model boolean below(BigInteger[] r, BigInteger[] c, \bigint n) {
  @   return (\forall \bigint l; 0 <= l && l < n; 0 <= r[l].value && r[l].value <= c[l].value
  @       || c[l].value <= r[l].value && r[l].value <= 0);
  @ }
  @*/
  /*-KEY@ public normal_behavior
  @   requires true;
  @   ensures \result == (\forall \bigint l; 0 <= l && l < n;
  @       !(u[l].value > 0 && v[l].value > 0 || u[l].value < 0 && v[l].value < 0));
  @ public static pure helper model boolean opposed(BigInteger[] u, BigInteger[] v, \bigint n);
  @*/
  /*+KEY@ public static model boolean opposed(BigInteger[] u, BigInteger[] v, \bigint n) {
  @   return (\forall \bigint l; 0 <= l && l < n;
  @       !(u[l].value > 0 && v[l].value > 0 || u[l].value < 0 && v[l].value < 0));
  @ }
  @*/

  /** Whether r ⊑ c. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < r.length; r[k] != null);
  @ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @*/
  /*@ requires 0 <= n && n <= r.length && n <= c.length;
  @ ensures \result <==> below(r, c, n);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isBelow(BigInteger[] r, BigInteger[] c, int n) {
    /*@ loop_invariant 0 <= j && j <= n;
    @ loop_invariant (\forall \bigint l; 0 <= l && l < j; 0 <= r[l].value && r[l].value <= c[l].value
    @     || c[l].value <= r[l].value && r[l].value <= 0);
    @ decreases n - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < n; j++) {
      if (!isBetween(r[j], c[j])) {
        return false;
      }
    }
    return true;
  }

  /** Whether r lies between 0 and c. */
  /*@ normal_behavior
  @   ensures \result <==> 0 <= r.value && r.value <= c.value || c.value <= r.value && r.value <= 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean isBetween(BigInteger r, BigInteger c) {
    int sign = r.signum();
    return sign == 0 || (sign > 0 ? r.compareTo(c) <= 0 : r.compareTo(c) >= 0);
  }

  /** Whether no vector of the list is below c. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < c.length; c[k] != null);
  @ requires (\forall int k; 0 <= k && k < list.length; list[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < list.length && 0 <= l && l < list[k].length;
  @     list[k][l] != null);
  @*/
  /*@ requires 0 <= n && n <= c.length;
  @ requires (\forall \bigint k; 0 <= k && k < list.length; n <= list[k].length);
  @ ensures \result ==> (\forall \bigint k; 0 <= k && k < list.length; !below(list[k], c, n));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isMinimal(BigInteger[][] list, BigInteger[] c, int n) {
    /*@ loop_invariant 0 <= i && i <= list.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i; !below(list[k], c, n));
    @ decreases list.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < list.length; i++) {
      if (isBelow(list[i], c, n)) {
        return false;
      }
    }
    return true;
  }

  /** Whether u and v have no nonzero sign in common, so that nothing cancels in u − v. */
  /*@ normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < u.length; u[k] != null);
  @ requires (\forall int k; 0 <= k && k < v.length; v[k] != null);
  @*/
  /*@ requires 0 <= n && n <= u.length && n <= v.length;
  @ ensures \result <==> opposed(u, v, n);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static boolean isOpposed(BigInteger[] u, BigInteger[] v, int n) {
    /*@ loop_invariant 0 <= j && j <= n;
    @ loop_invariant (\forall \bigint l; 0 <= l && l < j;
    @     !(u[l].value > 0 && v[l].value > 0 || u[l].value < 0 && v[l].value < 0));
    @ decreases n - j;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int j = 0; j < n; j++) {
      if (u[j].signum() != 0 && u[j].signum() == v[j].signum()) {
        return false;
      }
    }
    return true;
  }

  /** The first index from the given one on whose vector is opposed to u, or the list's length. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < u.length; u[k] != null);
  @ requires (\forall int k; 0 <= k && k < list.length; list[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < list.length && 0 <= l && l < list[k].length;
  @     list[k][l] != null);
  @*/
  /*@ requires 0 <= n && n <= u.length && 0 <= from && from <= list.length;
  @ requires (\forall \bigint k; 0 <= k && k < list.length; n <= list[k].length);
  @ ensures from <= \result && \result <= list.length;
  @ ensures (\forall \bigint k; from <= k && k < \result; !opposed(u, list[k], n));
  @ ensures \result < list.length ==> opposed(u, list[\result], n);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static int nextOpposed(BigInteger[][] list, int from, BigInteger[] u, int n) {
    /*@ loop_invariant from <= i && i <= list.length;
    @ loop_invariant (\forall \bigint k; from <= k && k < i; !opposed(u, list[k], n));
    @ decreases list.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = from; i < list.length; i++) {
      if (isOpposed(u, list[i], n)) {
        return i;
      }
    }
    return list.length;
  }
}
