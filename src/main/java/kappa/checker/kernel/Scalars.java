package kappa.checker.kernel;

import java.math.BigInteger;

/** Lemmas on products of integers, which the provers do not find in the midst of a larger proof. */
final class Scalars {
  private Scalars() {}

  /** A nonnegative factor keeps an inequality. */
  /*@ normal_behavior
  @   requires c.value >= 0 && u.value <= v.value;
  @   ensures c.value * u.value <= c.value * v.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void monotone(BigInteger c, BigInteger u, BigInteger v) {}

  /** A positive factor cancels from an inequality. */
  /*@ normal_behavior
  @   requires c.value > 0 && c.value * u.value <= c.value * v.value;
  @   ensures u.value <= v.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void cancel(BigInteger c, BigInteger u, BigInteger v) {}

  /** A positive factor leaves an absolute value. */
  /*@ normal_behavior
  @   requires c.value > 0;
  @   ensures Sums.abs(c.value * u.value) == c.value * Sums.abs(u.value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void absolute(BigInteger c, BigInteger u) {}

  /** There are no zero divisors. */
  /*@ normal_behavior
  @   requires c.value != 0 && c.value * u.value == 0;
  @   ensures u.value == 0;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void integral(BigInteger c, BigInteger u) {}

  /** Two vectors of the plane that are orthogonal to (c, d) are parallel. */
  /*@ normal_behavior
  @   requires c.value != 0;
  @   requires c.value * u.value + d.value * v.value == 0
  @       && c.value * s.value + d.value * t.value == 0;
  @   ensures u.value * t.value == s.value * v.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void parallel(
      BigInteger c, BigInteger d, BigInteger u, BigInteger v, BigInteger s, BigInteger t) {
    integral(c, u.multiply(t).add(s.multiply(v).multiply(BigInteger.valueOf(-1))));
  }

  /** If p/q = r/s and r/s ≤ u/v then p/q ≤ u/v. */
  /*@ normal_behavior
  @   requires q.value > 0 && s.value > 0;
  @   requires s.value * p.value == q.value * r.value && v.value * r.value <= s.value * u.value;
  @   ensures v.value * p.value <= q.value * u.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void transitive(
      BigInteger p, BigInteger q, BigInteger r, BigInteger s, BigInteger u, BigInteger v) {
    monotone(q, v.multiply(r), s.multiply(u));
    cancel(s, v.multiply(p), q.multiply(u));
  }

  /** The definition of an inequality between ratios. */
  /*@ normal_behavior
  @   ensures Sums.atMost(p.value, q.value, c.value, d.value)
  @       <==> p.value * d.value <= q.value * c.value;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void crossMultiply(BigInteger p, BigInteger q, BigInteger c, BigInteger d) {
    /*-KEY@ assert Sums.atMostStep(p.value, q.value, c.value, d.value); @*/
  }

  /** Inequalities between ratios multiply: p/q ≤ c/d, and s/t ≤ d/e. */
  /*@ normal_behavior
  @   requires p.value >= 0 && s.value >= 0 && t.value >= 0;
  @   requires Sums.atMost(p.value, q.value, c.value, d.value);
  @   requires Sums.atMost(s.value, t.value, d.value, e.value);
  @   ensures p.value * s.value >= 0;
  @   ensures Sums.atMost(p.value * s.value, q.value * t.value, c.value, e.value);
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  /*-KEY@ assignable \nothing; @*/
  static void chain(
      BigInteger p,
      BigInteger q,
      BigInteger s,
      BigInteger t,
      BigInteger c,
      BigInteger d,
      BigInteger e) {
    crossMultiply(p, q, c, d);
    crossMultiply(s, t, d, e);
    crossMultiply(p.multiply(s), q.multiply(t), c, e);
    monotone(p, BigInteger.valueOf(0), s);
    monotone(p, s.multiply(e), t.multiply(d));
    monotone(t, p.multiply(d), q.multiply(c));
  }
}
