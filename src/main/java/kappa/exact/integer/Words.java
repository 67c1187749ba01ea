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

  /*@ public static pure helper model boolean isWord(\bigint a) {
  @   return -4611686018427387904L < a && a < 4611686018427387904L;
  @ }
  @*/

  /** The product, or OVERFLOW. */
  /*@ requires isWord(a) && isWord(b);
  @ ensures \result == (isWord((\bigint) a * b) ? (\bigint) a * b : OVERFLOW);
  @*/
  public static /*@ pure @*/ long multiply(long a, long b) {
    long low = a * b;
    return Math.multiplyHigh(a, b) == (low < 0 ? -1 : 0) && fits(low) ? low : OVERFLOW;
  }

  /** The sign of a·b − c·d. */
  /*@ requires isWord(a) && isWord(b) && isWord(c) && isWord(d);
  @ ensures \result < 0 <==> (\bigint) a * b < (\bigint) c * d;
  @ ensures \result > 0 <==> (\bigint) a * b > (\bigint) c * d;
  @*/
  public static /*@ pure @*/ int compareProducts(long a, long b, long c, long d) {
    long left = Math.multiplyHigh(a, b);
    long right = Math.multiplyHigh(c, d);
    return left == right ? Long.compareUnsigned(a * b, c * d) : Long.compare(left, right);
  }

  /** The Bareiss step (a·b − c·d)/e, for a divisor e of that difference; or OVERFLOW. */
  /*@ requires isWord(a) && isWord(b) && isWord(c) && isWord(d) && isWord(e) && e != 0;
  @ requires ((\bigint) a * b - (\bigint) c * d) % e == 0;
  @ ensures \result == OVERFLOW
  @     || isWord(\result) && (\bigint) \result * e == (\bigint) a * b - (\bigint) c * d;
  @*/
  public static /*@ pure @*/ long crossQuotient(long a, long b, long c, long d, long e) {
    if (isSmall(a) && isSmall(b) && isSmall(c) && isSmall(d)) {
      return (a * b - c * d) / e;
    }
    long low = a * b - c * d;
    long borrow = Long.compareUnsigned(a * b, c * d) < 0 ? 1 : 0;
    long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
    long quotient = guessQuotient(high, low, e);
    boolean exact = quotient * e == low && Math.multiplyHigh(quotient, e) == high;
    return exact && fits(quotient) ? quotient : OVERFLOW;
  }

  /** The low 64 bits of an exact quotient of 128 bits by e, through the inverse modulo 2^64. */
  private static /*@ pure @*/ long guessQuotient(long high, long low, long e) {
    int shift = Long.numberOfTrailingZeros(e);
    return (shift == 0 ? low : (low >>> shift) | (high << (64 - shift))) * inverse(e >> shift);
  }

  /** The inverse of an odd number modulo 2^64. Each of Newton's steps doubles five correct bits. */
  static /*@ pure @*/ long inverse(long odd) {
    long x = (3 * odd) ^ 2;
    x *= 2 - odd * x;
    x *= 2 - odd * x;
    x *= 2 - odd * x;
    return x * (2 - odd * x);
  }

  /** The greatest common divisor of two nonnegative numbers. */
  /*@ requires a >= 0 && b >= 0;
  @ ensures \result == euclid(a, b);
  @*/
  public static /*@ pure @*/ long gcd(long a, long b) {
    long x = a;
    long y = b;
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  /*@ public static pure helper model long euclid(long a, long b) {
  @   return b == 0 ? a : euclid(b, a % b);
  @ }
  @*/

  private static /*@ pure @*/ boolean fits(long a) {
    return -4611686018427387904L < a && a < 4611686018427387904L;
  }

  /** Below 2^30, a difference of two products is a word. */
  private static /*@ pure @*/ boolean isSmall(long a) {
    return -1073741824L < a && a < 1073741824L;
  }
}
