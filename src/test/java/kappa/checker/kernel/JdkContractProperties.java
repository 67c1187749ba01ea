package kappa.checker.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apfloat.Apint;
import org.apfloat.ApintMath;

/** The contracts in spec/jdk against the real JDK. Apfloat's integers stand for {@code \bigint}. */
class JdkContractProperties {
  @Provide
  Arbitrary<BigInteger> integers() {
    return Arbitraries.of(0, 2, 32, 64, 300, 3000)
        .map(BigInteger.ONE::shiftLeft)
        .flatMap(bound -> Arbitraries.bigIntegers().between(bound.negate(), bound))
        .withoutEdgeCases();
  }

  private static Apint value(BigInteger n) {
    return new Apint(n.toString());
  }

  private static boolean divides(Apint d, Apint n) {
    return (d.signum() == 0 ? n : n.mod(d)).signum() == 0;
  }

  @Property(seed = "1", tries = 300)
  void valueOf(@ForAll long v) {
    assertEquals(new Apint(Long.toString(v)), value(BigInteger.valueOf(v)));
  }

  @Property(seed = "2", tries = 300)
  void addAndMultiply(@ForAll("integers") BigInteger m, @ForAll("integers") BigInteger n) {
    assertEquals(value(m).add(value(n)), value(m.add(n)));
    assertEquals(value(m).multiply(value(n)), value(m.multiply(n)));
    assertEquals(value(m).subtract(value(n)), value(m.subtract(n)));
    assertEquals(value(m).negate(), value(m.negate()));
  }

  @Property(seed = "6")
  void multiplyHigh(@ForAll long x, @ForAll long y) {
    Apint unit = ApintMath.pow(new Apint(2), 64);
    Apint product = new Apint(x).multiply(new Apint(y));
    Apint rest = product.subtract(new Apint(Math.multiplyHigh(x, y)).multiply(unit));
    assertTrue(rest.signum() >= 0 && rest.compareTo(unit) < 0);
  }

  @Property(seed = "3", tries = 300)
  void order(@ForAll("integers") BigInteger m, @ForAll("integers") BigInteger n) {
    assertEquals(value(m).signum(), m.signum());
    assertEquals(ApintMath.abs(value(m)), value(m.abs()));
    assertEquals(Integer.signum(value(m).compareTo(value(n))), m.compareTo(n));
  }

  @Property(seed = "4", tries = 300)
  void exactDivision(@ForAll("integers") BigInteger m, @ForAll("integers") BigInteger n) {
    if (n.signum() != 0) {
      assertEquals(value(m), value(m.multiply(n).divide(n)));
    }
  }

  @Property(seed = "5", tries = 100)
  void gcd(
      @ForAll("integers") BigInteger d,
      @ForAll("integers") BigInteger s,
      @ForAll("integers") BigInteger t) {
    BigInteger m = d.multiply(s);
    BigInteger n = d.multiply(t);
    Apint gcd = value(m.gcd(n));
    assertEquals(ApintMath.abs(ApintMath.gcd(value(m), value(n))), gcd);
    assertEquals(m.signum() == 0 && n.signum() == 0, gcd.signum() == 0);
    assertTrue(divides(gcd, value(m)) && divides(gcd, value(n)));
    assertTrue(divides(value(d), gcd));
  }
}
