package kappa.checker;

import java.math.BigInteger;
import kappa.checker.kernel.Ratios;

/** The number p/q, with q nonzero. It need not be in lowest terms. */
public record Fraction(BigInteger p, BigInteger q) {
  static final Fraction ONE = of(BigInteger.ONE);
  private static final int SHOWN_BITS = 200;

  static Fraction of(BigInteger integer) {
    return new Fraction(integer, BigInteger.ONE);
  }

  boolean isEqualTo(Fraction other) {
    return Ratios.equal(p, q, other.p, other.q);
  }

  /** Compares absolute values. */
  boolean exceeds(Fraction other) {
    return Ratios.compare(p, q, other.p, other.q) > 0;
  }

  /** In lowest terms; a very long number is named by its length and last digits. */
  @Override
  public String toString() {
    BigInteger divisor = q.equals(BigInteger.ONE) ? q : p.gcd(q);
    BigInteger denominator = q.divide(divisor);
    return show(p.divide(divisor))
        + (denominator.equals(BigInteger.ONE) ? "" : "/" + show(denominator));
  }

  private static String show(BigInteger n) {
    if (n.bitLength() <= SHOWN_BITS) {
      return n.toString();
    }
    BigInteger power = BigInteger.TEN.pow(12);
    String last = n.abs().mod(power).add(power).toString().substring(1);
    return (n.signum() < 0 ? "-…" : "…") + last + " (" + n.bitLength() + " bits)";
  }
}
