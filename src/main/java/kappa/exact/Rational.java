package kappa.exact;

import java.math.BigInteger;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.jspecify.annotations.Nullable;

/** An immutable rational number p/q, kept in lowest terms with q positive. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private final /*@ spec_public @*/ BigInteger p;
  private final /*@ spec_public @*/ BigInteger q;

  /*@ public invariant q.signum() > 0; @*/

  /*@ public pure model boolean is(BigInteger n, BigInteger d) {
  @   return p.multiply(d).equals(n.multiply(q));
  @ }
  @ public pure model boolean isSum(Rational a, Rational b) {
  @   return is(a.p.multiply(b.q).add(b.p.multiply(a.q)), a.q.multiply(b.q));
  @ }
  @ public pure model boolean isProduct(Rational a, Rational b) {
  @   return is(a.p.multiply(b.p), a.q.multiply(b.q));
  @ }
  @*/

  private /*@ pure @*/ Rational(BigInteger p, BigInteger q) {
    this.p = p;
    this.q = q;
  }

  /** The integer as a rational. */
  /*@ ensures \result.is(BigInteger.valueOf(value), BigInteger.ONE); @*/
  public static /*@ pure @*/ Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** The integer as a rational. */
  /*@ ensures \result.is(value, BigInteger.ONE); @*/
  public static /*@ pure @*/ Rational of(BigInteger value) {
    return new Rational(value, BigInteger.valueOf(1));
  }

  /**
   * The quotient of two integers.
   *
   * @throws ArithmeticException if the denominator is 0
   */
  /*@ ensures \result.is(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)); @*/
  public static /*@ pure @*/ Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * The quotient of two integers.
   *
   * @throws ArithmeticException if the denominator is 0
   */
  /*@ ensures \result.is(numerator, denominator); @*/
  public static /*@ pure @*/ Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    }
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** The same number as an Apfloat rational or integer. */
  /*@ ensures \result.is(value.numerator().toBigInteger(), value.denominator().toBigInteger()); @*/
  public static /*@ pure @*/ Rational of(Aprational value) {
    return of(value.numerator().toBigInteger(), value.denominator().toBigInteger());
  }

  /** The numerator, which carries the sign. */
  /*@ ensures \result == p; @*/
  public /*@ pure @*/ BigInteger numerator() {
    return p;
  }

  /** The least positive denominator. */
  /*@ ensures \result == q; @*/
  public /*@ pure @*/ BigInteger denominator() {
    return q;
  }

  /** −1, 0 or 1. */
  /*@ ensures \result == p.signum(); @*/
  public /*@ pure @*/ int signum() {
    return p.signum();
  }

  /** Whether the denominator is 1. */
  /*@ ensures \result <==> q.equals(BigInteger.ONE); @*/
  public /*@ pure @*/ boolean isInteger() {
    return q.equals(BigInteger.valueOf(1));
  }

  /** The negative. */
  /*@ ensures \result.is(p.negate(), q); @*/
  public /*@ pure @*/ Rational negate() {
    return new Rational(p.negate(), q);
  }

  /** The absolute value. */
  /*@ ensures \result.is(p.abs(), q); @*/
  public /*@ pure @*/ Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** The sum. */
  /*@ ensures \result.isSum(this, other); @*/
  public /*@ pure @*/ Rational add(Rational other) {
    return of(p.multiply(other.q).add(other.p.multiply(q)), q.multiply(other.q));
  }

  /** The difference. */
  /*@ ensures isSum(\result, other); @*/
  public /*@ pure @*/ Rational subtract(Rational other) {
    return of(p.multiply(other.q).subtract(other.p.multiply(q)), q.multiply(other.q));
  }

  /** The product. */
  /*@ ensures \result.isProduct(this, other); @*/
  public /*@ pure @*/ Rational multiply(Rational other) {
    return of(p.multiply(other.p), q.multiply(other.q));
  }

  /**
   * The quotient.
   *
   * @throws ArithmeticException if the other number is 0
   */
  /*@ ensures isProduct(\result, other); @*/
  public /*@ pure @*/ Rational divide(Rational other) {
    return of(p.multiply(other.q), q.multiply(other.p));
  }

  /** The same number in Apfloat. */
  /*@ ensures equals(of(\result)); @*/
  public /*@ pure @*/ Aprational toAprational() {
    return new Aprational(new Apint(p), new Apint(q));
  }

  /*@ also ensures \result == p.multiply(other.q).compareTo(other.p.multiply(q)); @*/
  @Override
  public /*@ pure @*/ int compareTo(Rational other) {
    return p.multiply(other.q).compareTo(other.p.multiply(q));
  }

  /*@ also ensures \result <==> other instanceof Rational && compareTo((Rational) other) == 0; @*/
  @Override
  public /*@ pure @*/ boolean equals(/*@ nullable @*/ @Nullable Object other) {
    return other instanceof Rational that && p.equals(that.p) && q.equals(that.q);
  }

  @Override
  public int hashCode() {
    return 31 * p.hashCode() + q.hashCode();
  }

  /** {@code p/q}, or {@code p} for an integer. */
  @Override
  public String toString() {
    return isInteger() ? p.toString() : p + "/" + q;
  }
}
