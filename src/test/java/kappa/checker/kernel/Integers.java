package kappa.checker.kernel;

import java.math.BigInteger;
import java.util.Arrays;

/** Short notation for the kernel's arguments. */
final class Integers {
  private Integers() {}

  static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  static BigInteger[] vector(long... entries) {
    return Arrays.stream(entries).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  static BigInteger[][] rows(BigInteger[]... rows) {
    return rows;
  }
}
