package kappa.checker.kernel;

import java.math.BigInteger;

/** Common divisors and multiples. */
public final class Divisibility {
  private Divisibility() {}

  /** Whether the entries of g have greatest common divisor 1. */
  public static boolean isPrimitive(BigInteger[] g) {
    BigInteger divisor = BigInteger.valueOf(0);
    for (int i = 0; i < g.length; i++) {
      divisor = divisor.gcd(g[i]);
    }
    return divisor.compareTo(BigInteger.valueOf(1)) == 0;
  }

  /** The least common multiple of two positive integers; quickest with the larger one first. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b)));
  }
}
