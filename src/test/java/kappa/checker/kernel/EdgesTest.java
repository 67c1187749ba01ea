package kappa.checker.kernel;

import static kappa.checker.kernel.Integers.big;
import static kappa.checker.kernel.Integers.rows;
import static kappa.checker.kernel.Integers.vector;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Evidence that only just fails, or only just passes. */
class EdgesTest {
  @Test
  void duality() {
    BigInteger[][] a = rows(vector(1, -1));
    assertFalse(Duality.isFeasible(a, vector(1), vector(0, 0), big(1)));
    assertFalse(Duality.isFeasible(a, vector(1), vector(0, 0), big(0)));
    assertFalse(Duality.isFarkas(a, 2, vector(1), vector(0)));
    assertFalse(
        Duality.isOptimalPair(a, vector(1), vector(1, 1), vector(5, 4), big(1), vector(0), big(0)));
    assertFalse(Duality.roundsDownTo(big(-1), big(0), big(0)));
  }

  @Test
  void cases() {
    Cover cover = new Cover(rows(vector(1, 0, 0), vector(0, 1, 1)), 3);
    assertFalse(cover.refute(0, vector(1, 0)));
    assertFalse(cover.dependent(1, vector(0, 1, -1)));
    assertTrue(cover.split(0, vector(1, 0)));
    assertFalse(cover.refute(0, vector(0, 0)));
  }

  @Test
  void bounds() {
    assertTrue(Ratios.isHadamardBound(rows(vector(3, 4)), big(5)));
    assertFalse(Triangles.isTriangulation(rows(vector(1)), rows(vector(0))));
  }
}
