package kappa.exact.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import kappa.space.BruteForce;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LcmTest {
  /** Products from one pool of factors share much, little or nothing, by the pool's size. */
  @Property(seed = "1", tries = 400)
  void agreesWithRepeatedGcd(@ForAll Random random) {
    BigInteger[] pool = new BigInteger[1 + random.nextInt(60)];
    for (int k = 0; k < pool.length; k++) {
      pool[k] = new BigInteger(1 + random.nextInt(130), random).add(BigInteger.ONE);
    }
    Lcm[] halves = {new Lcm(() -> {}), new Lcm(() -> {})};
    BigInteger expected = BigInteger.ONE;
    for (int count = random.nextInt(30); count > 0; count--) {
      BigInteger x = BigInteger.ONE;
      for (int factors = random.nextInt(4); factors > 0; factors--) {
        x = x.multiply(pool[random.nextInt(pool.length)]);
      }
      halves[count % 2].add(x);
      expected = BruteForce.lcm(expected, x);
    }
    halves[0].addAll(halves[1]);
    assertEquals(expected, halves[0].value());
  }

  @Example
  void giantsAgreeWithBigInteger() {
    Random random = new Random(1);
    BigInteger a = new BigInteger(2_200_000, random);
    BigInteger b = new BigInteger(2_200_000, random);
    BigInteger product = Giants.multiply(a, b);
    assertEquals(a.multiply(b), product);
    assertEquals(a, Giants.divide(product.add(b).subtract(BigInteger.ONE), b));
    assertEquals(a.toString(), Giants.toDecimal(a));
    assertEquals(a.multiply(BigInteger.valueOf(6)), Giants.lcm(a.shiftLeft(1), a.add(a).add(a)));
  }
}
