package java.math;

/**
 * What KeY assumes of BigInteger. Instances are values: that a result may be newly allocated is not
 * modelled, and the kernel never compares references.
 */
public final class BigInteger extends java.lang.Number {
  /*@ public final ghost \bigint value; @*/

  // Whether n is an integer multiple of d; and the greatest common divisor.
  /*@ public static no_state model boolean divides(\bigint d, \bigint n); @*/
  /*@ public static no_state model \bigint gcdOf(\bigint m, \bigint n); @*/

  /*@ public normal_behavior
    @   ensures \result.value == v;
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public static BigInteger valueOf(long v);

  /*@ public normal_behavior
    @   ensures \result.value == value + o.value;
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public BigInteger add(BigInteger o);

  /*@ public normal_behavior
    @   ensures \result.value == value * o.value;
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public BigInteger multiply(BigInteger o);

  /*@ public normal_behavior
    @   requires o.value != 0;
    @   ensures divides(o.value, value) ==> \result.value * o.value == value;
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public BigInteger divide(BigInteger o);

  /*@ public normal_behavior
    @   ensures \result.value == (value < 0 ? -value : value);
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public BigInteger abs();

  /*@ public normal_behavior
    @   ensures \result.value == gcdOf(value, o.value);
    @   ensures \result.value == 0 <==> value == 0 && o.value == 0;
    @   ensures divides(\result.value, o.value);
    @   ensures (\forall \bigint d;
    @       (value == 0 || divides(d, value)) && divides(d, o.value) ==> divides(d, \result.value));
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public BigInteger gcd(BigInteger o);

  /*@ public normal_behavior
    @   ensures -1 <= \result && \result <= 1;
    @   ensures (\result < 0 <==> value < 0) && (\result > 0 <==> value > 0);
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public int signum();

  /*@ public normal_behavior
    @   ensures (\result < 0 <==> value < o.value) && (\result > 0 <==> value > o.value);
    @   assignable \strictly_nothing;
    @ helper
    @*/
  public int compareTo(BigInteger o);
}
