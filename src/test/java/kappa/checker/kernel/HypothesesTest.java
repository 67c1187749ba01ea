package kappa.checker.kernel;

import static kappa.checker.kernel.Integers.big;
import static kappa.checker.kernel.Integers.rows;
import static kappa.checker.kernel.Integers.vector;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/**
 * The hypotheses of each theorem hold for a real call. The provers show that a theorem meets the
 * hypotheses of the lemmas it calls, and these calls reach all of them.
 */
class HypothesesTest {
  private final BigInteger[][] a = rows(vector(1, 0, 2), vector(0, 1, 3));
  private final boolean[] basis = {true, true, false};
  private final BigInteger[][] left = rows(vector(1, 0), vector(0, 1), vector(0, 0));
  private final BigInteger[] g = vector(2, 3, -1);

  @Test
  void minimality() {
    BigInteger[] x = vector(-4, -6, 2);
    assertTrue(Independence.isElementary(a, basis, left, g, 2));
    assertTrue(Products.inKernel(a, x));
    Minimality.elementary(a, basis, left, g, 2, x);
    Minimality.independent(a, basis, left, vector(0, 0, 0));
  }

  @Test
  void farkas() {
    BigInteger[] b = vector(-2, -3);
    BigInteger[] y = vector(-1, 0);
    BigInteger[] z = vector(0, 0, 1);
    assertTrue(Duality.isFarkas(a, 3, b, y));
    assertTrue(Duality.isFeasible(a, vector(2, 3), z, big(1)));
    WeakDuality.infeasible(a, b, y, z, big(-1));
  }

  @Test
  void optimality() {
    BigInteger[] b = vector(2, 3);
    BigInteger[] c = vector(1, 1, 1);
    BigInteger[] x = vector(0, 0, 1);
    BigInteger[] y = vector(1, 0);
    BigInteger[] z = vector(2, 3, 1);
    assertTrue(Duality.isOptimalPair(a, b, c, x, big(1), y, big(2)));
    assertTrue(Duality.isFeasible(a, b, z, big(2)));
    WeakDuality.optimal(a, b, c, x, big(1), y, big(2), z, big(2));
    WeakDuality.implied(a, b, c, y, big(2), z, big(2));
  }

  @Test
  void rounding() {
    assertTrue(Duality.roundsDownTo(big(7), big(2), big(3)));
    WeakDuality.rounded(big(7), big(2), big(3), big(3));
  }

  @Test
  void witness() {
    assertTrue(Ratios.attains(g, 0, 1, big(3), big(2)));
    assertTrue(Ratios.compare(g[1], g[0], big(2), big(1)) <= 0);
    Bounds.witness(g, 0, 1, big(3), big(2), big(2), big(1));
  }

  @Test
  void cycle() {
    BigInteger[] p = vector(4, 1);
    BigInteger[] q = vector(2, 2);
    BigInteger[] d = vector(2, 1, 2);
    for (int k = 0; k < p.length; k++) {
      assertTrue(Ratios.compare(p[k].multiply(d[k + 1]), q[k].multiply(d[k]), big(1), big(1)) <= 0);
    }
    Bounds.cycle(p, q, d);
  }

  @Test
  void hoffman() {
    BigInteger[] signs = vector(1, 1, 0);
    for (BigInteger[] term : a) {
      assertTrue(Ratios.compare(term[2], Products.dot(term, signs), big(3), big(1)) <= 0);
    }
    Bounds.hoffman(a, vector(1, 2), signs, 2, big(1), big(3));
  }

  @Test
  void dualRatio() {
    BigInteger[] y = vector(3, -2);
    assertTrue(Products.inKernel(a, g));
    assertTrue(Products.isCombination(a, y, vector(3, -2, 0)));
    Bounds.dualRatio(a, y, g, 1, 0);
  }

  @Test
  void aCircuitIsCovered() {
    Cover cover = new Cover(rows(vector(1, 2)), 2);
    BigInteger[] x = vector(-4, 2);
    assertTrue(cover.followSplit(0, vector(1), x, 1, 2, 0));
    assertFalse(cover.irrefutable(0, vector(1), x));
    assertTrue(cover.covers(1, vector(2, -1), x, 0));
  }

  @Test
  void zeroStaysInCaseOneToTheEnd() {
    Cover cover = new Cover(rows(vector(1, 2)), 2);
    BigInteger[] x = vector(0, 0);
    assertTrue(cover.followSplit(0, vector(1), x, 1, 1, 0));
    assertTrue(cover.followDependent(1, vector(2, -1), x, 1, 0));
    assertTrue(cover.followRefute(0, vector(1), x, 1, 0));
    assertTrue(cover.followSplit(1, vector(1), x, 1, 1, 0));
    assertTrue(cover.followRefute(1, vector(1), x, 1, 0));
    assertTrue(cover.followFinish(x, 1, 0));
  }
}
