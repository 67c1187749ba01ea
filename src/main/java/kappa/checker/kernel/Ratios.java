package kappa.checker.kernel;

import java.math.BigInteger;

/** Comparisons of fractions, and of the entries of one vector. */
public final class Ratios {
  private Ratios() {}

  /** The sign of |p/q| − |r/s|, for nonzero q and s. */
  /*@ public normal_behavior
  @   ensures \result < 0 <==> Sums.abs(p.value * s.value) < Sums.abs(r.value * q.value);
  @   ensures \result == 0 <==> Sums.abs(p.value * s.value) == Sums.abs(r.value * q.value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static int compare(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).abs().compareTo(r.multiply(q).abs());
  }

  /** Whether p/q = r/s, for nonzero q and s. */
  /*@ public normal_behavior
  @   ensures \result <==> p.value * s.value == r.value * q.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean equal(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    return p.multiply(s).compareTo(r.multiply(q)) == 0;
  }

  /**
   * Whether g is nonzero at i and j, with |g_j/g_i| = p/q for positive p and q. For an elementary g
   * this bounds κ_ij from below.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ requires 0 <= i && i < g.length && 0 <= j && j < g.length;
  @ ensures \result <==> g[i].value != 0 && g[j].value != 0
  @     && Sums.abs(g[j].value * q.value) == Sums.abs(p.value * g[i].value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean attains(BigInteger[] g, int i, int j, BigInteger p, BigInteger q) {
    return g[i].signum() != 0 && g[j].signum() != 0 && compare(g[j], g[i], p, q) == 0;
  }

  /** The index of a nonzero entry of greatest absolute value, or −1 for the zero vector. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ ensures -1 <= \result && \result < g.length;
  @ ensures \result < 0 ==> (\forall \bigint k; 0 <= k && k < g.length; g[k].value == 0);
  @ ensures \result >= 0
  @     ==> g[\result].value != 0
  @     && (\forall \bigint k; 0 <= k && k < g.length;
  @     Sums.abs(g[k].value) <= Sums.abs(g[\result].value));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static int largest(BigInteger[] g) {
    int best = -1;
    /*@ loop_invariant 0 <= i && i <= g.length && -1 <= best && best < i;
    @ loop_invariant best < 0 ==> (\forall \bigint k; 0 <= k && k < i; g[k].value == 0);
    @ loop_invariant best >= 0
    @     ==> g[best].value != 0
    @     && (\forall \bigint k; 0 <= k && k < i;
    @     Sums.abs(g[k].value) <= Sums.abs(g[best].value));
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      if (g[i].signum() != 0 && (best < 0 || g[i].abs().compareTo(g[best].abs()) > 0)) {
        best = i;
      }
    }
    return best;
  }

  /** The index of a nonzero entry of least absolute value, or −1 for the zero vector. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ ensures -1 <= \result && \result < g.length;
  @ ensures \result < 0 ==> (\forall \bigint k; 0 <= k && k < g.length; g[k].value == 0);
  @ ensures \result >= 0
  @     ==> g[\result].value != 0
  @     && (\forall \bigint k; 0 <= k && k < g.length;
  @     g[k].value != 0 ==> Sums.abs(g[k].value) >= Sums.abs(g[\result].value));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static int smallest(BigInteger[] g) {
    int best = -1;
    /*@ loop_invariant 0 <= i && i <= g.length && -1 <= best && best < i;
    @ loop_invariant best < 0 ==> (\forall \bigint k; 0 <= k && k < i; g[k].value == 0);
    @ loop_invariant best >= 0
    @     ==> g[best].value != 0
    @     && (\forall \bigint k; 0 <= k && k < i;
    @     g[k].value != 0 ==> Sums.abs(g[k].value) >= Sums.abs(g[best].value));
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      if (g[i].signum() != 0 && (best < 0 || g[i].abs().compareTo(g[best].abs()) < 0)) {
        best = i;
      }
    }
    return best;
  }

  /** Whether no entry of g has the sign opposite to its entry of signs, each −1, 0 or 1. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ requires g.length == signs.length;
  @ requires (\forall \bigint k; 0 <= k && k < g.length; -1 <= signs[k] && signs[k] <= 1);
  @ ensures \result <==> (\forall \bigint k; 0 <= k && k < g.length;
  @     (signs[k] > 0 ==> g[k].value >= 0) && (signs[k] < 0 ==> g[k].value <= 0));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean obeys(BigInteger[] g, int[] signs) {
    /*@ loop_invariant 0 <= i && i <= g.length;
    @ loop_invariant (\forall \bigint k; 0 <= k && k < i;
    @     (signs[k] > 0 ==> g[k].value >= 0) && (signs[k] < 0 ==> g[k].value <= 0));
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      if (signs[i] != 0 && g[i].signum() == -signs[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the bound is positive, and its square is at least the product of the squared lengths of
   * the nonzero rows. By Hadamard's inequality it then bounds every subdeterminant.
   */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < a.length; a[k] != null);
  @ requires (\forall int k, l; 0 <= k && k < a.length && 0 <= l && l < a[k].length;
  @     a[k][l] != null);
  @*/
  /*@ ensures \result <==> bound.value > 0
  @     && bound.value * bound.value >= Sums.squares(a, a.length);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isHadamardBound(BigInteger[][] a, BigInteger bound) {
    BigInteger product = BigInteger.valueOf(1);
    /*-KEY@ assert Sums.squaresStep(a, 0); @*/
    /*@ loop_invariant 0 <= i && i <= a.length;
    @ loop_invariant product != null && product.value == Sums.squares(a, i);
    @ decreases a.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < a.length; i++) {
      /*-KEY@ assert Sums.squaresStep(a, i); @*/
      BigInteger square = Products.dot(a[i], a[i]);
      if (square.signum() != 0) {
        product = product.multiply(square);
      }
    }
    return bound.signum() > 0 && bound.multiply(bound).compareTo(product) >= 0;
  }
}
