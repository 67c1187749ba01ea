package kappa.scaling.tu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.space.AllMinors;
import kappa.space.Effort;
import kappa.space.Matrices;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TotalUnimodularityProperties {
  @Provide
  Arbitrary<Matrix> small() {
    Arbitrary<Integer> sides = Arbitraries.integers().between(0, 6);
    return Arbitraries.oneOf(
        Matrices.mixed(),
        Combinators.combine(Arbitraries.just(Matrices.sparse()), sides, sides)
            .flatAs(Matrices::of));
  }

  @Property(seed = "1")
  void agreesWithAllMinors(@ForAll("small") Matrix a) {
    assertAgrees(a);
  }

  @Property(seed = "2", tries = 400)
  void sumsAreRecognisedAndSpoiledOnesAgreeWithAllMinors(@ForAll long seed) {
    RegularMatrices matrices = new RegularMatrices(seed);
    long[][] a = matrices.sums(7, 8, 3);
    assertTrue(TotalUnimodularity.of(Matrix.of(a)).holds());
    assertAgrees(Matrix.of(matrices.spoiled(a)));
  }

  /** Signs that pass Camion's test leave the answer to the decomposition. */
  @Property(seed = "3", tries = 600)
  void wellSignedMatricesAgreeWithAllMinors(@ForAll long seed) {
    assertAgrees(Matrix.of(new RegularMatrices(seed).wellSigned(6, 7)));
  }

  @Example
  void evidenceOfTheOtherAnswerIsRefused() {
    assertThrows(
        IllegalStateException.class, TotalUnimodularity.of(Matrix.identity(2))::violatingRows);
    assertThrows(
        IllegalStateException.class,
        TotalUnimodularity.of(Matrix.of(new long[] {2}))::decomposition);
    Effort none = Effort.unlimited().withTimeLimit(Duration.ZERO);
    assertThrows(
        CancellationException.class, () -> TotalUnimodularity.of(Matrix.identity(2), none));
  }

  private static void assertAgrees(Matrix a) {
    TotalUnimodularity test = TotalUnimodularity.of(a);
    assertEquals(AllMinors.isTotallyUnimodular(a), test.holds());
    if (!test.holds()) {
      Matrix violator = a.selectRows(test.violatingRows()).selectColumns(test.violatingColumns());
      assertFalse(AllMinors.isTotallyUnimodular(violator));
      assertTrue(violator.rows() == 1 || violator.determinant().abs().equals(Rational.of(2)));
      for (int k = 0; k < violator.rows(); k++) {
        int dropped = k;
        int[] rest = IntStream.range(0, violator.rows()).filter(i -> i != dropped).toArray();
        assertTrue(AllMinors.isTotallyUnimodular(violator.selectRows(rest)));
      }
    }
  }
}
