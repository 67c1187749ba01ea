package kappa.exact.integer;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.Apint;
import org.apfloat.ApintMath;

/** Operations that BigInteger does too slowly on millions of digits, passed on to Apfloat. */
public final class Giants {
  private static final int GIANT_BITS = 1 << 19;

  /** Apfloat converts to and from BigInteger in linear time in this radix. */
  private static final int RADIX = 16;

  private Giants() {}

  /** The decimal digits. */
  /*@ ensures \result.equals(a.toString()); @*/
  public static /*@ pure @*/ String toDecimal(BigInteger a) {
    return a.bitLength() < 4 * GIANT_BITS
        ? a.toString()
        : inMemory(() -> wrap(a).toRadix(10).toString(true));
  }

  static BigInteger multiply(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) < GIANT_BITS
        ? a.multiply(b)
        : inMemory(() -> wrap(a).multiply(wrap(b)).toBigInteger());
  }

  static BigInteger divide(BigInteger a, BigInteger b) {
    return b.bitLength() < 4 * GIANT_BITS
        ? a.divide(b)
        : inMemory(() -> wrap(a).divide(wrap(b)).toBigInteger());
  }

  /** The lcm of positive numbers. Apfloat has a half-gcd, which wins only on giants. */
  static BigInteger lcm(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) < 2 * GIANT_BITS
        ? multiply(a, b.divide(a.gcd(b)))
        : inMemory(() -> ApintMath.lcm(wrap(a), wrap(b)).toBigInteger());
  }

  private static Apint wrap(BigInteger a) {
    return new Apint(a, RADIX);
  }

  /** Keeps Apfloat from spilling into the user's folder, and leaves the user's context as it is. */
  private static <T> T inMemory(Supplier<T> operation) {
    ApfloatContext before = ApfloatContext.getThreadContext();
    ApfloatContext context = (ApfloatContext) ApfloatContext.getContext().clone();
    context.setMemoryThreshold(Apfloat.INFINITE);
    context.setMaxMemoryBlockSize(1L << 40);
    ApfloatContext.setThreadContext(context);
    try {
      return operation.get();
    } finally {
      if (before == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(before);
      }
    }
  }
}
