package kappa.exact.integer;

/** Arithmetic modulo 2^64: the operations that are meant to wrap around. */
/*@ code_java_math @*/
public final class Wrapping {
  private Wrapping() {}

  /*-RAC@ normal_behavior
  @   ensures ((\bigint) a * b - \result) % ((\bigint) 4294967296L * 4294967296L) == 0;
  @*/
  static /*@ pure @*/ long multiply(long a, long b) {
    return a * b;
  }

  /*-RAC@ normal_behavior
  @   ensures ((\bigint) a - b - \result) % ((\bigint) 4294967296L * 4294967296L) == 0;
  @*/
  static /*@ pure @*/ long subtract(long a, long b) {
    return a - b;
  }

  /** The low 64 bits of the quotient of 128 bits by e, if that is exact. Callers verify it. */
  /*@ normal_behavior
  @   ensures true;
  @*/
  static /*@ pure skipesc @*/ long guessQuotient(long high, long low, long e) {
    int shift = Long.numberOfTrailingZeros(e);
    return (shift == 0 ? low : (low >>> shift) | (high << (64 - shift))) * inverse(e >> shift);
  }

  /** The inverse of an odd number. Each of Newton's steps doubles the five correct bits. */
  /*-RAC@ public normal_behavior
  @   requires odd % 2 != 0;
  @   ensures ((\bigint) odd * \result - 1) % ((\bigint) 4294967296L * 4294967296L) == 0;
  @*/
  public static /*@ pure skipesc @*/ long inverse(long odd) {
    long x = (3 * odd) ^ 2;
    x *= 2 - odd * x;
    x *= 2 - odd * x;
    x *= 2 - odd * x;
    return x * (2 - odd * x);
  }
}
