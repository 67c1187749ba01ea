package kappa.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.BruteForce;
import kappa.space.Effort;
import kappa.space.Matrices;
import kappa.space.Subspace;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ImbalancesProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.mixed();
  }

  /** Definition 1.1, over a list of primitive vectors. */
  private static final class Reference {
    Rational kappa = Rational.ONE;
    BigInteger max = BigInteger.ONE;
    BigInteger lcm = BigInteger.ONE;
    boolean anchored = true;

    Reference(List<Vector> circuits) {
      for (Vector g : circuits) {
        SortedSet<Rational> sizes = new TreeSet<>();
        for (int j : g.support()) {
          sizes.add(g.get(j).abs());
          lcm = BruteForce.lcm(lcm, g.get(j).numerator());
        }
        Rational ratio = sizes.last().divide(sizes.first());
        kappa = ratio.compareTo(kappa) > 0 ? ratio : kappa;
        max = max.max(sizes.last().numerator());
        anchored &= sizes.contains(Rational.ONE);
      }
    }
  }

  @Property(seed = "1")
  void measuresAgreeWithTheDefinition(@ForAll("matrices") Matrix a) {
    List<Vector> circuits = BruteForce.circuits(a);
    Reference expected = new Reference(circuits);
    Imbalances actual = Imbalances.of(Subspace.kernelOf(a));
    assertEquals(circuits.size(), actual.circuitCount().orElseThrow());
    assertEquals(expected.kappa, actual.kappa());
    assertEquals(expected.max, actual.kappaMax());
    assertEquals(expected.lcm, actual.kappaLcm());
    assertEquals(expected.anchored, actual.isAnchored());

    assertTrue(circuits.containsAll(actual.witnesses()));
    assertEquals(expected.kappa, new Reference(actual.kappaWitness().stream().toList()).kappa);
    assertEquals(expected.max, new Reference(actual.kappaMaxWitness().stream().toList()).max);
    if (expected.max.bitLength() <= 62) {
      assertEquals(expected.lcm, new Reference(actual.kappaLcmWitnesses()).lcm);
    }
  }

  @Property(seed = "2")
  void pairsAgreeWithTheDefinition(@ForAll("matrices") Matrix a, @ForAll Random random) {
    Subspace w = Subspace.kernelOf(a);
    List<Vector> circuits = BruteForce.circuits(a);
    PairwiseImbalances pairs = PairwiseImbalances.of(w);
    assertEquals(a.columns(), pairs.size());
    for (int i = 0; i < a.columns(); i++) {
      int j = random.nextInt(a.columns());
      SortedSet<Rational> ratios = new TreeSet<>();
      SortedSet<BigInteger> lcms = new TreeSet<>();
      for (Vector g : circuits) {
        if (g.get(i).signum() * g.get(j).signum() != 0) {
          Rational ratio = g.get(j).divide(g.get(i)).abs();
          ratios.add(ratio);
          lcms.add(BruteForce.lcm(ratio.numerator(), ratio.denominator()));
        }
      }
      assertEquals(ratios, PairwiseImbalances.ratios(w, i, j));
      assertEquals(lcms, PairwiseImbalances.lcms(w, i, j));
      assertEquals(
          ratios.isEmpty() ? Optional.empty() : Optional.of(ratios.last()), pairs.kappa(i, j));
    }
  }

  @Property(seed = "3")
  void boundsEncloseTheMeasures(@ForAll("matrices") Matrix a) {
    Subspace w = Subspace.kernelOf(a);
    Reference expected = new Reference(BruteForce.circuits(a));
    Imbalances bounds = Imbalances.of(w, Effort.unlimited().withTimeLimit(Duration.ZERO));
    assertTrue(bounds.kappaAtLeast().compareTo(expected.kappa) <= 0);
    assertTrue(bounds.kappaMaxAtLeast().compareTo(expected.max) <= 0);
    assertEquals(0, expected.lcm.mod(bounds.kappaLcmMultipleOf()).signum());
    assertTrue(expected.max.compareTo(Hadamard.bound(a)) <= 0);
    assertTrue(Imbalances.of(w.dual()).kappaMax().compareTo(Hadamard.bound(a)) <= 0);
  }

  @Example
  void aBoundIsNeverGivenAsAValue() {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 1, 1}));
    Effort none = Effort.unlimited().withTimeLimit(Duration.ZERO);
    Imbalances bounds = Imbalances.of(w, none);
    assertFalse(bounds.isExact() || bounds.circuitCount().isPresent());
    assertThrows(IllegalStateException.class, bounds::kappa);
    assertThrows(IllegalStateException.class, bounds::kappaMax);
    assertThrows(IllegalStateException.class, bounds::kappaLcm);
    assertThrows(IllegalStateException.class, bounds::isAnchored);
    assertThrows(IllegalStateException.class, () -> PairwiseImbalances.of(w, none).kappa(0, 1));
    assertThrows(
        IllegalStateException.class, Imbalances.withoutLcm(w, Effort.unlimited())::kappaLcm);
  }
}
