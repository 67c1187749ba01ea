package kappa.exact.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;

class WordsProperties {
  private static final long LARGEST = (1L << 62) - 1;

  /** Words of every length, and those next to a power of two. */
  @Provide
  Arbitrary<Long> words() {
    Arbitrary<Long> full =
        Arbitraries.oneOf(
            Arbitraries.longs()
                .between(-LARGEST, LARGEST)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.of(LARGEST, -LARGEST, 1L << 61));
    Arbitrary<Integer> shifts =
        Arbitraries.integers().between(0, 61).withDistribution(RandomDistribution.uniform());
    return Combinators.combine(full, shifts).as((word, shift) -> word >> shift);
  }

  @Property(seed = "1")
  void productsAreExactOrOverflow(@ForAll("words") long a, @ForAll("words") long b) {
    assertEquals(wordOrOverflow(big(a).multiply(big(b))), Words.multiply(a, b));
    assertEquals(big(a).gcd(big(b)).longValue(), Words.gcd(Math.abs(a), Math.abs(b)));
  }

  @Property(seed = "2")
  void crossQuotientsAreExactOrOverflow(
      @ForAll("words") long a,
      @ForAll("words") long b,
      @ForAll("words") long c,
      @ForAll("words") long d,
      @ForAll("words") long e) {
    assertEquals(
        big(a).multiply(big(b)).compareTo(big(c).multiply(big(d))),
        Integer.signum(Words.compareProducts(a, b, c, d)));
    if (e != 0) {
      // Multiples of e make the division exact.
      long x = a - a % e;
      long y = d - d % e;
      BigInteger cross = big(x).multiply(big(b)).subtract(big(c).multiply(big(y)));
      assertEquals(wordOrOverflow(cross.divide(big(e))), Words.crossQuotient(x, b, c, y, e));
    }
  }

  @Property(seed = "3")
  void factorsArePrimeAndMultiplyBack(@ForAll("words") long word) {
    assertFactors(Math.max(1, Math.abs(word)));
  }

  @Example
  void pseudoprimesAndPrimePowersAreSplit() {
    long[] hard = {
      3215031751L,
      4759123141L,
      3825123056546413051L,
      1031L * 1031,
      1031L * 1031 * 1031 * 1031,
      2147483647L * 2147483647,
      2147483647L * 2147483629,
      1031L * 1033 * 1039,
      2053L * 2053,
      2053L * 2063 * 2069,
      1122004669633L
    };
    for (long n : hard) {
      assertFactors(n);
    }
  }

  private static void assertFactors(long n) {
    BigInteger product = BigInteger.ONE;
    for (long prime : Primes.factor(n)) {
      assertTrue(big(prime).isProbablePrime(60), prime + " in " + n);
      product = product.multiply(big(prime));
    }
    assertEquals(big(n), product);
  }

  private static long wordOrOverflow(BigInteger value) {
    return value.abs().bitLength() <= 62 ? value.longValue() : Words.OVERFLOW;
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
