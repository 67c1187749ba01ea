package kappa.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SubspaceProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.mixed();
  }

  @Property(seed = "1")
  void aKernelIsTheSpanOfItsBasisAndTheDualOfItsDual(@ForAll("matrices") Matrix a) {
    Subspace w = Subspace.kernelOf(a);
    List<Vector> kernel = BruteForce.kernel(a);
    assertEquals(kernel.size(), w.dimension());
    assertEquals(w, Subspace.spanOf(Matrix.ofRows(a.columns(), kernel)));
    assertEquals(w, w.dual().dual());
    assertTrue(kernel.stream().allMatch(w::isElementary));
  }

  @Property(seed = "2")
  void minorsAreDual(@ForAll("matrices") Matrix a, @ForAll Random random) {
    Subspace w = Subspace.kernelOf(a);
    int[] j = Arrays.copyOf(shuffled(a.columns(), random), random.nextInt(a.columns() + 1));
    assertEquals(Subspace.kernelOf(a.selectColumns(j)), w.restrict(j));
    assertEquals(Subspace.spanOf(w.generators().selectColumns(j)), w.project(j));
    assertEquals(w.project(j).dual(), w.dual().restrict(j));
  }

  @Property(seed = "3")
  void rescalingMultipliesCoordinates(@ForAll("matrices") Matrix a, @ForAll Random random) {
    Subspace w = Subspace.kernelOf(a);
    Vector d = Vector.of(random.longs(a.columns(), 1, 9).toArray()).scale(Rational.of(1, 3));
    Subspace scaled = w.rescale(d);
    assertEquals(w.dimension(), scaled.dimension());
    for (Vector x : BruteForce.kernel(a)) {
      Rational[] y = new Rational[x.size()];
      Arrays.setAll(y, k -> x.get(k).multiply(d.get(k)));
      assertTrue(scaled.contains(Vector.of(y)));
    }
  }

  @Property(seed = "4")
  void aComponentIsWhatSharesACircuit(@ForAll("matrices") Matrix a) {
    List<Vector> circuits = BruteForce.circuits(a);
    int covered = 0;
    for (int[] component : Subspace.kernelOf(a).components()) {
      int i = component[0];
      int[] expected =
          IntStream.range(0, a.columns())
              .filter(
                  j ->
                      i == j
                          || circuits.stream()
                              .anyMatch(g -> g.get(i).signum() * g.get(j).signum() != 0))
              .toArray();
      assertArrayEquals(expected, component);
      covered += component.length;
    }
    assertEquals(a.columns(), covered);
  }

  @Property(seed = "5")
  void everyBasisHasABasisForm(@ForAll("matrices") Matrix a, @ForAll Random random) {
    Subspace w = Subspace.kernelOf(a);
    int[] basis = Arrays.copyOf(shuffled(a.columns(), random), a.columns() - w.dimension());
    boolean independent = BruteForce.kernel(a.selectColumns(basis)).isEmpty();
    assertEquals(independent, w.isIndependent(basis));
    if (!independent) {
      assertThrows(IllegalArgumentException.class, () -> w.basisForm(basis));
      return;
    }
    BasisForm form = w.basisForm(basis);
    assertEquals(w, Subspace.kernelOf(form.matrix()));
    assertEquals(w, Subspace.spanOf(form.fundamentalCircuits()));
    for (int i = 0; i < basis.length; i++) {
      assertArrayEquals(new int[] {i}, form.matrix().column(basis[i]).support());
      assertEquals(Rational.ONE, form.matrix().get(i, basis[i]));
    }
  }

  @Property(seed = "6")
  void everyVectorHasAMaximalDecomposition(@ForAll("matrices") Matrix a, @ForAll Random random) {
    Subspace w = Subspace.kernelOf(a);
    Vector z =
        w.generators()
            .transpose()
            .multiply(Vector.of(random.longs(w.dimension(), -3, 4).toArray()));
    List<Vector> circuits = BruteForce.circuits(a);
    List<Vector> terms = Decompositions.maximal(w, z);
    Vector rest = z;
    for (Vector term : terms) {
      Vector g = term.primitive();
      assertTrue(circuits.contains(g) || circuits.contains(g.scale(Rational.of(-1))));
      assertTrue(term.conformsTo(z));
      assertTrue(rest.subtract(term).support().length < rest.support().length);
      rest = rest.subtract(term);
    }
    assertTrue(rest.isZero() && terms.size() <= w.dimension());
    assertTrue(Decompositions.isMaximal(w, z, terms));
  }

  @Example
  void falseDecompositionsAreToldApart() {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 1, -1}));
    Vector z = Vector.of(2, 1, 3);
    Vector g = Vector.of(1, 0, 1);
    Vector h = Vector.of(0, 1, 1);
    assertTrue(Decompositions.isConformal(w, z, List.of(g, g, h)));
    assertFalse(Decompositions.isMaximal(w, z, List.of(g, g, h)));
    assertFalse(Decompositions.isConformal(w, z, List.of(g, h)));
    assertFalse(Decompositions.isConformal(w, z, List.of(z)));
    assertFalse(Decompositions.isConformal(w, z, List.of(Vector.of(3, 0, 3), Vector.of(-1, 1, 0))));
  }

  @Example
  void badArgumentsAreRefused() {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 1, -1}));
    assertThrows(IllegalArgumentException.class, () -> w.restrict(0, 0));
    assertThrows(IllegalArgumentException.class, () -> w.project(3));
    assertThrows(IllegalArgumentException.class, () -> w.rescale(Vector.of(1, 0, 1)));
    assertThrows(IllegalArgumentException.class, () -> w.contains(Vector.of(1)));
    assertThrows(
        IllegalArgumentException.class, () -> Decompositions.maximal(w, Vector.of(1, 0, 0)));
  }

  private static int[] shuffled(int n, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(j -> j).toArray();
  }
}
