package kappa.checker.kernel;

import java.math.BigInteger;

/** Common divisors and multiples. */
public final class Divisibility {
  private Divisibility() {}

  /** Whether the entries of g have greatest common divisor 1. */
  /*@ public normal_behavior @*/
  /*-KEY@ requires (\forall int k; 0 <= k && k < g.length; g[k] != null); @*/
  /*@ ensures \result ==> (\forall \bigint d; (\forall \bigint k; 0 <= k && k < g.length;
  @     BigInteger.divides(d, g[k].value)) ==> BigInteger.divides(d, 1));
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static boolean isPrimitive(BigInteger[] g) {
    BigInteger divisor = BigInteger.valueOf(0);
    /*@ loop_invariant 0 <= i && i <= g.length && divisor != null;
    @ loop_invariant (\forall \bigint d; (\forall \bigint k; 0 <= k && k < i;
    @     BigInteger.divides(d, g[k].value)) ==> divisor.value == 0 || BigInteger.divides(d, divisor.value));
    @ decreases g.length - i;
    @*/
    /*+KEY@ assignable \strictly_nothing; @*/
    for (int i = 0; i < g.length; i++) {
      divisor = divisor.gcd(g[i]);
    }
    return divisor.compareTo(BigInteger.valueOf(1)) == 0;
  }

  /** The least common multiple of two positive integers; quickest with the larger one first. */
  /*@ public normal_behavior
  @   requires a.value > 0 && b.value > 0;
  @   ensures \result.value * BigInteger.gcdOf(a.value, b.value) == a.value * b.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b)));
  }
}
