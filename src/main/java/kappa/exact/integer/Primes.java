package kappa.exact.integer;

import java.util.Arrays;

/** Factors words: trial division, then a deterministic Miller–Rabin test and Pollard's rho. */
public final class Primes {
  /** The primes below 2^10. */
  static final int[] SMALL = sieve(1 << 10);

  /** No composite below 2^64 is a strong pseudoprime to all of these (Sinclair). */
  private static final long[] BASES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  /** The same below 4,759,123,141 (Jaeschke). */
  private static final long[] BASES_32 = {2, 7, 61};

  private Primes() {}

  /*@ public static pure model long product(long[] factors, int n) {
  @   return n <= 0 ? 1L : Math.multiplyExact(product(factors, n - 1), factors[n - 1]);
  @ }
  @*/

  /** The prime factors of a positive word, ascending and with repetition. */
  /*@ requires 0 < value && Words.isWord(value);
  @ ensures product(\result, \result.length) == value;
  @ ensures (\forall int k; 0 <= k && k < \result.length;
  @     java.math.BigInteger.valueOf(\result[k]).isProbablePrime(60));
  @*/
  public static /*@ pure @*/ long[] factor(long value) {
    long[] factors = new long[Long.SIZE - Long.numberOfLeadingZeros(value)];
    int count = 0;
    long rest = value;
    for (int k = 0; k < SMALL.length && (long) SMALL[k] * SMALL[k] <= rest; k++) {
      while (rest % SMALL[k] == 0) {
        factors[count++] = SMALL[k];
        rest /= SMALL[k];
      }
    }
    count = split(rest, factors, count);
    Arrays.sort(factors, 0, count);
    return Arrays.copyOf(factors, count);
  }

  /** Appends the factors of n, which trial division has been through. */
  private static int split(long n, long[] factors, int count) {
    if (n == 1) {
      return count;
    }
    if (n < 1 << 20 || isPrime(n)) {
      factors[count] = n;
      return count + 1;
    }
    long divisor = n;
    for (long c = 1; divisor == n; c++) {
      divisor = rho(new Residues(n), c);
    }
    return split(n / divisor, factors, split(divisor, factors, count));
  }

  private static boolean isPrime(long n) {
    Residues ring = new Residues(n);
    long one = ring.encode(1);
    int twos = Long.numberOfTrailingZeros(n - 1);
    for (long base : n < 1L << 32 ? BASES_32 : BASES) {
      long x = ring.power(ring.encode(base), (n - 1) >> twos);
      boolean passes = x == one;
      for (int k = 0; k < twos && !passes; k++) {
        passes = x == n - one;
        x = ring.multiply(x, x);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** A divisor above 1, which is n itself when this walk fails. One gcd serves many steps. */
  private static long rho(Residues ring, long c) {
    // A failed walk may have met all factors in one batch: later walks take single steps.
    int batch = c == 1 ? 32 : 1;
    long slow = 2;
    long fast = 2;
    long divisor = 1;
    while (divisor == 1) {
      long product = 1;
      for (int k = 0; k < batch; k++) {
        slow = ring.step(slow, c);
        fast = ring.step(ring.step(fast, c), c);
        product = ring.multiply(product, Math.abs(slow - fast));
      }
      divisor = Words.gcd(product, ring.n);
    }
    return divisor;
  }

  private static int[] sieve(int limit) {
    int[] primes = new int[limit];
    boolean[] composite = new boolean[limit];
    int count = 0;
    for (int p = 2; p < limit; p++) {
      if (!composite[p]) {
        primes[count++] = p;
        for (int multiple = p * p; multiple < limit; multiple += p) {
          composite[multiple] = true;
        }
      }
    }
    return Arrays.copyOf(primes, count);
  }

  /** Montgomery arithmetic modulo an odd word. */
  private static final class Residues {
    private final long n;
    private final long inverse;

    Residues(long n) {
      this.n = n;
      inverse = Wrapping.inverse(n);
    }

    /** The residue of a·2^64. */
    long encode(long a) {
      long x = a % n;
      for (int k = 0; k < Long.SIZE; k++) {
        x = 2 * x >= n ? 2 * x - n : 2 * x;
      }
      return x;
    }

    long multiply(long a, long b) {
      long x = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, n);
      return x < 0 ? x + n : x >= n ? x - n : x;
    }

    long step(long x, long c) {
      long y = multiply(x, x) + c;
      return y >= n ? y - n : y;
    }

    long power(long base, long exponent) {
      long x = base;
      for (long bit = Long.highestOneBit(exponent) >> 1; bit != 0; bit /= 2) {
        x = multiply(x, x);
        if ((exponent & bit) != 0) {
          x = multiply(x, base);
        }
      }
      return x;
    }
  }
}
