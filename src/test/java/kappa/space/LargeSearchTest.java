package kappa.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.measure.Imbalances;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;

/** What only larger matrices reach: several mask words, pruning, and threads that share work. */
class LargeSearchTest {
  private static Arbitrary<Rational> spread() {
    return Arbitraries.frequencyOf(
        Tuple.of(
            30,
            Arbitraries.integers()
                .between(-60, 60)
                .withDistribution(RandomDistribution.uniform())
                .map(Rational::of)),
        Tuple.of(1, Matrices.huge()));
  }

  @Provide
  Arbitrary<Matrix> twoLongRows() {
    return Matrices.of(spread(), 2, 72).withoutEdgeCases();
  }

  @Provide
  Arbitrary<Matrix> threeLongRows() {
    return Matrices.of(spread(), 3, 70).withoutEdgeCases();
  }

  @Provide
  Arbitrary<Matrix> degenerate() {
    return Arbitraries.integers().between(4, 8).flatMap(m -> Matrices.of(Matrices.sparse(), m, 13));
  }

  @Property(seed = "4", tries = 4)
  void moreThan64ColumnsOfLowRank(@ForAll("twoLongRows") Matrix a) {
    assertEquals(BruteForce.circuits(a), Circuits.of(Subspace.kernelOf(a)));
  }

  @Property(seed = "5", tries = 6)
  void moreThan64ColumnsOfHighRank(@ForAll("threeLongRows") Matrix a) {
    Assume.that(a.rank() == 3);
    assertEquals(BruteForce.circuitsOfSpan(a), Circuits.of(Subspace.spanOf(a)));
  }

  @Property(seed = "6", tries = 60)
  void pruningLosesNoCircuit(@ForAll("degenerate") Matrix a) {
    assertEquals(BruteForce.circuits(a), Circuits.of(Subspace.kernelOf(a)));
  }

  @Example
  void theCyclesOfACompleteGraphAreCounted() {
    int n = 9;
    long[][] incidence = new long[n][n * (n - 1) / 2];
    int edge = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        incidence[u][edge] = 1;
        incidence[v][edge++] = -1;
      }
    }
    long cycles = 0;
    long paths = (long) n * (n - 1);
    for (int k = 3; k <= n; k++) {
      paths *= n - k + 1;
      cycles += paths / (2 * k);
    }
    assertEquals(cycles, Circuits.of(Subspace.kernelOf(Matrix.of(incidence))).size());
  }

  @Example
  void threadsChangeNothing() {
    for (int bound : new int[] {1, 2, 9}) {
      Subspace w = random(5, 19, bound);
      Set<Vector> alone = new HashSet<>();
      Circuits.forEach(w, Effort.unlimited().withThreads(1), alone::add);
      List<Vector> together = new ArrayList<>();
      Circuits.forEach(w, Effort.unlimited().withThreads(5), together::add);
      assertEquals(alone.size(), together.size());
      assertEquals(alone, new HashSet<>(together));

      Imbalances one = Imbalances.of(w, Effort.unlimited().withThreads(1));
      Imbalances five = Imbalances.of(w, Effort.unlimited().withThreads(5));
      assertEquals(one.witnesses(), five.witnesses());
      assertEquals(one.kappaLcm(), five.kappaLcm());
    }
  }

  @Example
  void aFailingActionEndsAllThreads() {
    RuntimeException failure = new IllegalStateException();
    int[] calls = {0};
    Runnable run =
        () ->
            Circuits.forEach(
                random(20, 60, 1),
                Effort.unlimited().withThreads(4),
                g -> {
                  if (++calls[0] == 20_000) {
                    throw failure;
                  }
                });
    assertSame(failure, assertThrows(IllegalStateException.class, run::run));
  }

  @Example
  void aLimitOrAnInterruptEndsAnEndlessSearch() {
    Subspace w = random(20, 60, 3);
    assertFalse(
        Circuits.forEach(w, Effort.unlimited().withTimeLimit(Duration.ofMillis(50)), g -> {}));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Circuits.of(w));
    assertTrue(Thread.interrupted());
  }

  private static Subspace random(int rows, int columns, int bound) {
    Random random = new Random(7);
    long[][] a = new long[rows][];
    for (int i = 0; i < rows; i++) {
      a[i] = random.longs(columns, -bound, bound + 1).toArray();
    }
    return Subspace.kernelOf(Matrix.of(a));
  }
}
