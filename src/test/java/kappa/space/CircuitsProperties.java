package kappa.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kappa.exact.Matrix;
import kappa.exact.Vector;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CircuitsProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.mixed();
  }

  @Property(seed = "1")
  void kernelsAgreeWithTheDefinition(@ForAll("matrices") Matrix a) {
    assertEquals(BruteForce.circuits(a), Circuits.of(Subspace.kernelOf(a)));
  }

  @Property(seed = "2")
  void spansAgreeWithTheDefinition(@ForAll("matrices") Matrix a) {
    Matrix orthogonal = Matrix.ofRows(a.columns(), BruteForce.kernel(a));
    assertEquals(BruteForce.circuits(orthogonal), Circuits.of(Subspace.spanOf(a)));
  }

  @Property(seed = "3")
  void theStreamHoldsEachCircuitOnce(@ForAll("matrices") Matrix a) {
    List<Vector> streamed = new ArrayList<>();
    assertTrue(Circuits.forEach(Subspace.kernelOf(a), Effort.unlimited(), streamed::add));
    List<Vector> expected = BruteForce.circuits(a);
    assertEquals(expected.size(), streamed.size());
    assertEquals(Set.copyOf(expected), Set.copyOf(streamed));
  }
}
