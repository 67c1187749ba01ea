package kappa.checker.kernel;

import static kappa.checker.kernel.Integers.big;
import static kappa.checker.kernel.Integers.rows;
import static kappa.checker.kernel.Integers.vector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Each check, called within its precondition, accepts true evidence and refuses false. */
class EvidenceTest {
  private final BigInteger[][] a = rows(vector(1, 0, 2), vector(0, 1, 3));
  private final boolean[] basis = {true, true, false};
  private final BigInteger[][] left = rows(vector(1, 0), vector(0, 1), vector(0, 0));
  private final BigInteger[][] notLeft = rows(vector(1, 1), vector(0, 1), vector(0, 0));
  private final BigInteger[] g = vector(2, 3, -1);

  @Test
  void products() {
    assertEquals(big(14), Products.dot(g, g));
    assertEquals(big(7), Products.combine(a, vector(2, 1), 2));
    assertTrue(Products.inKernel(a, g));
    assertFalse(Products.inKernel(a, vector(2, 4, -1)));
    assertTrue(Products.isCombination(a, vector(2, 1), vector(2, 1, 7)));
    assertFalse(Products.isCombination(a, vector(2, 1), vector(2, 1, 8)));
  }

  @Test
  void divisibility() {
    assertTrue(Divisibility.isPrimitive(vector(6, -10, 15)));
    assertFalse(Divisibility.isPrimitive(vector(6, -10, 0)));
    assertFalse(Divisibility.isPrimitive(vector(0, 0)));
    assertEquals(big(30), Divisibility.lcm(big(6), big(10)));
  }

  @Test
  void independence() {
    assertTrue(Independence.isolates(a, basis, vector(5, 0), 0));
    assertFalse(Independence.isolates(a, basis, vector(0, 0), 0));
    assertTrue(Independence.isLeftInverse(a, basis, left));
    assertFalse(Independence.isLeftInverse(a, basis, notLeft));
    assertTrue(Independence.isDependency(a, basis, g, 2));
    assertFalse(Independence.isDependency(a, basis, vector(0, 0, 0), 2));
    assertFalse(Independence.isDependency(a, new boolean[] {true, false, false}, g, 2));
    assertTrue(Independence.isElementary(a, basis, left, g, 2));
    assertFalse(Independence.isElementary(a, basis, notLeft, g, 2));
    assertTrue(Independence.isBasis(a, basis, left, rows(g, g, g)));
    assertFalse(Independence.isBasis(a, basis, notLeft, rows(g, g, g)));
    assertFalse(Independence.isBasis(a, basis, left, rows(g, g, vector(2, 3, 1))));
  }

  @Test
  void ratios() {
    assertTrue(Ratios.compare(big(-2), big(3), big(1), big(2)) > 0);
    assertTrue(Ratios.equal(big(-2), big(4), big(1), big(-2)));
    assertFalse(Ratios.equal(big(-2), big(4), big(1), big(2)));
    assertTrue(Ratios.attains(g, 0, 2, big(1), big(2)));
    assertFalse(Ratios.attains(g, 2, 0, big(1), big(2)));
    assertEquals(1, Ratios.largest(vector(2, -3, 0)));
    assertEquals(2, Ratios.smallest(vector(0, -3, 2)));
    assertEquals(-1, Ratios.largest(vector(0)));
    assertEquals(-1, Ratios.smallest(vector(0)));
    assertTrue(Ratios.obeys(g, new int[] {1, 0, -1}));
    assertFalse(Ratios.obeys(g, new int[] {1, 0, 1}));
    assertTrue(Ratios.isHadamardBound(a, big(8)));
    assertFalse(Ratios.isHadamardBound(a, big(7)));
    assertFalse(Ratios.isHadamardBound(a, big(-8)));
  }

  @Test
  void updatesAndTriangles() {
    assertEquals(big(-6), Products.product(g));
    assertTrue(Updates.isUpdate(rows(vector(3, 3, 1), vector(0, 1, 3)), a, vector(1, 0), g));
    assertFalse(Updates.isUpdate(a, a, vector(0, 1), g));
    BigInteger[][] square = rows(vector(2, 1), vector(3, 5));
    assertTrue(Triangles.isTriangulation(square, rows(vector(1, 0), vector(-3, 2))));
    assertFalse(Triangles.isTriangulation(square, rows(vector(1, 1), vector(-3, 2))));
    assertFalse(Triangles.isTriangulation(square, rows(vector(1, 0), vector(3, -2))));
    assertFalse(Triangles.isTriangulation(square, rows(vector(1, 0), vector(-1, 2))));
  }

  @Test
  void conformalOrder() {
    assertTrue(Conformal.isBelow(vector(2, 0, -1), g, 3));
    assertTrue(Conformal.isBelow(vector(1, 0, 2), g, 2));
    assertFalse(Conformal.isBelow(vector(3, 0, 0), g, 3));
    assertTrue(Conformal.isMinimal(a, g, 3));
    assertFalse(Conformal.isMinimal(a, g, 2));
    assertEquals(1, Conformal.nextOpposed(a, 0, vector(1, -1, 0), 3));
    assertEquals(2, Conformal.nextOpposed(a, 0, g, 3));
  }

  @Test
  void duality() {
    BigInteger[] b = vector(2, 3);
    BigInteger[] c = vector(1, 1, 1);
    BigInteger[] best = vector(0, 0, 1);
    assertTrue(Duality.roundsDownTo(big(-3), big(2), big(-2)));
    assertFalse(Duality.roundsDownTo(big(4), big(2), big(1)));
    assertFalse(Duality.roundsDownTo(big(-9), big(-2), big(1)));
    assertTrue(Duality.isFeasible(a, b, vector(2, 3, 1), big(2)));
    assertFalse(Duality.isFeasible(a, b, g, big(0)));
    assertFalse(Duality.isFeasible(a, b, vector(4, 6, -1), big(1)));
    assertTrue(Duality.isDualFeasible(a, c, vector(1, 0), big(2)));
    assertFalse(Duality.isDualFeasible(a, c, vector(1, 0), big(1)));
    assertTrue(Duality.isFarkas(a, 3, vector(-1, 0), vector(-1, 0)));
    assertFalse(Duality.isFarkas(a, 3, b, vector(-1, 0)));
    assertFalse(Duality.isFarkas(a, 3, b, vector(1, 0)));
    assertTrue(Duality.isOptimalPair(a, b, c, best, big(1), vector(1, 0), big(2)));
    assertFalse(Duality.isOptimalPair(a, b, c, vector(2, 3, 0), big(1), vector(1, 0), big(2)));
  }

  @Test
  void coverRefusesFalseSteps() {
    Cover cover = new Cover(rows(vector(1, 2)), 2);
    assertFalse(cover.finish());
    assertFalse(cover.refute(0, vector(1)));
    assertFalse(cover.split(0, vector(0)));
    assertTrue(cover.split(0, vector(1)));
    assertFalse(cover.split(0, vector(1)));
    assertFalse(cover.split(1, vector(1)));
    assertFalse(cover.refute(0, vector(1)));
    assertFalse(cover.dependent(1, vector(1, 1)));
    assertTrue(cover.dependent(1, vector(2, -1)));
    assertTrue(cover.isFull(vector(2, -1)));
    assertFalse(cover.isFull(vector(0, -1)));
    assertTrue(cover.refute(0, vector(1)));
    assertFalse(cover.finish());
    assertTrue(cover.split(1, vector(1)));
    assertTrue(cover.refute(1, vector(1)));
    assertFalse(cover.isExhausted());
    assertTrue(cover.finish());
    assertTrue(cover.isExhausted());
  }
}
