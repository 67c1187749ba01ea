package kappa.exact.integer;

/**
 * Overflow-checked arithmetic on words: longs of absolute value below 2^62. An operation whose
 * result is no word returns {@link #OVERFLOW}, and the caller moves to big integers.
 */
public final class Words {
  /** Stands for a result that is no word. */
  public static final long OVERFLOW = Long.MIN_VALUE;

  /** A big integer is a word if its bit length is at most this. */
  public static final int BITS = 61;

  private Words() {}

  /*@ public normal_behavior
  @   ensures \result == (-4611686018427387904L < a && a < 4611686018427387904L);
  @ public static pure helper heap_free model boolean isWord(long a) {
  @   return -4611686018427387904L < a && a < 4611686018427387904L;
  @ }
  @*/

  /*-RAC@ public normal_behavior
  @   ensures \result == (\bigint) high * 4294967296L * 4294967296L + low
  @       + (low < 0 ? (\bigint) 4294967296L * 4294967296L : (\bigint) 0);
  @ public static pure helper heap_free model \bigint join(long high, long low) {
  @   return (\bigint) high * 4294967296L * 4294967296L + low
  @       + (low < 0 ? (\bigint) 4294967296L * 4294967296L : (\bigint) 0);
  @ }
  @*/

  /** The product, or OVERFLOW. */
  /*@ public normal_behavior
  @   requires isWord(a) && isWord(b);
  @   ensures -4611686018427387904L < (\bigint) a * b && (\bigint) a * b < 4611686018427387904L
  @       ? \result == (\bigint) a * b : \result == OVERFLOW;
  @*/
  public static /*@ pure @*/ long multiply(long a, long b) {
    long low = low(a, b);
    return Math.multiplyHigh(a, b) == (low < 0 ? -1 : 0) && fits(low) ? low : OVERFLOW;
  }

  /** The sign of a·b − c·d. */
  /*@ public normal_behavior
  @   ensures \result < 0 <==> (\bigint) a * b < (\bigint) c * d;
  @   ensures \result > 0 <==> (\bigint) a * b > (\bigint) c * d;
  @*/
  public static /*@ pure @*/ int compareProducts(long a, long b, long c, long d) {
    long left = Math.multiplyHigh(a, b);
    long right = Math.multiplyHigh(c, d);
    if (left != right) {
      return left < right ? -1 : 1;
    }
    long x = low(a, b);
    long y = low(c, d);
    return x == y ? 0 : isBelow(x, y) ? -1 : 1;
  }

  /** The Bareiss step (a·b − c·d)/e, for a divisor e of that difference; or OVERFLOW. */
  /*@ public normal_behavior
  @   requires isWord(a) && isWord(b) && isWord(c) && isWord(d) && e != 0;
  @   requires ((\bigint) a * b - (\bigint) c * d) % e == 0;
  @   ensures \result == OVERFLOW
  @       || isWord(\result) && (\bigint) \result * e == (\bigint) a * b - (\bigint) c * d;
  @*/
  public static /*@ pure @*/ long crossQuotient(long a, long b, long c, long d, long e) {
    if (isSmall(a) && isSmall(b) && isSmall(c) && isSmall(d)) {
      return quotient(smallProduct(a, b) - smallProduct(c, d), e);
    }
    return wideQuotient(high(a, b), low(a, b), high(c, d), low(c, d), e);
  }

  /*@ private normal_behavior
  @   requires isWord(n) && e != 0 && (\bigint) n % e == 0;
  @   ensures isWord(\result) && (\bigint) \result * e == n;
  @*/
  private static /*@ pure @*/ long quotient(long n, long e) {
    return n / e;
  }

  /** Guesses the quotient of a difference of 128-bit numbers, and multiplies back to decide. */
  /*-RAC@ private normal_behavior
  @   requires isWord(h) && isWord(k);
  @   ensures \result == OVERFLOW
  @       || isWord(\result) && (\bigint) \result * e == join(h, l) - join(k, m);
  @*/
  private static /*@ pure @*/ long wideQuotient(long h, long l, long k, long m, long e) {
    long high = h - k - (isBelow(l, m) ? 1 : 0);
    long low = Wrapping.subtract(l, m);
    long quotient = Wrapping.guessQuotient(high, low, e);
    boolean exact = low(quotient, e) == low && Math.multiplyHigh(quotient, e) == high;
    return exact && fits(quotient) ? quotient : OVERFLOW;
  }

  /** The greatest common divisor of two nonnegative numbers. */
  /*@ public normal_behavior
  @   requires a >= 0 && b >= 0;
  @   ensures \result > 0 || a == 0 && b == 0;
  @*/
  /*-RAC@ ensures \result == euclid(a, b); @*/
  public static /*@ pure @*/ long gcd(long a, long b) {
    long x = a;
    long y = b;
    /*-RAC@ loop_invariant x >= 0 && y >= 0 && euclid(x, y) == euclid(a, b);
    @ loop_invariant x > 0 || y > 0 || a == 0 && b == 0;
    @ decreases y;
    @*/
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  /*-RAC@ public normal_behavior
  @   requires a >= 0 && b >= 0;
  @   ensures \result == (b == 0 ? a : euclid(b, a % b));
  @ public static pure helper heap_free model long euclid(long a, long b) {
  @   return b == 0 ? a : euclid(b, a % b);
  @ }
  @*/

  /*@ private normal_behavior
  @   requires isSmall(a) && isSmall(b);
  @   ensures \result == (\bigint) a * b;
  @   ensures -1152921504606846976L < \result && \result < 1152921504606846976L;
  @*/
  private static /*@ pure @*/ long smallProduct(long a, long b) {
    return a * b;
  }

  /*@ private normal_behavior
  @   requires isWord(a) && isWord(b);
  @   ensures \result == Math.multiplyHigh(a, b) && isWord(\result);
  @*/
  private static /*@ pure @*/ long high(long a, long b) {
    return Math.multiplyHigh(a, b);
  }

  /*-RAC@ private normal_behavior
  @   ensures join(Math.multiplyHigh(a, b), \result) == (\bigint) a * b;
  @*/
  private static /*@ pure @*/ long low(long a, long b) {
    return Wrapping.multiply(a, b);
  }

  /** Compares as unsigned numbers. */
  /*-RAC@ private normal_behavior
  @   ensures \result <==> join(0, x) < join(0, y);
  @*/
  private static /*@ pure @*/ boolean isBelow(long x, long y) {
    return (x < 0) == (y < 0) ? x < y : y < 0;
  }

  /*@ private normal_behavior
  @   ensures \result == isWord(a);
  @*/
  private static /*@ pure @*/ boolean fits(long a) {
    return -4611686018427387904L < a && a < 4611686018427387904L;
  }

  /** Below 2^30, a difference of two products is a word. */
  /*@ private normal_behavior
  @   ensures \result == (-1073741824L < a && a < 1073741824L);
  @*/
  private static /*@ pure @*/ boolean isSmall(long a) {
    return -1073741824L < a && a < 1073741824L;
  }
}
