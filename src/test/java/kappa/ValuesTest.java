package kappa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.lattice.Box;
import kappa.lp.Constraint;
import kappa.lp.Program;
import kappa.lp.Range;
import kappa.lp.Walk;
import kappa.measure.Delta;
import kappa.scaling.tu.Step;
import kappa.space.Subspace;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

/** The library's values cannot be changed, and equal ones are equal. */
class ValuesTest {
  private static final Matrix A = Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10});

  @Test
  void recordsCopyWhatTheyAreGiven() {
    Map<Integer, Rational> terms = new HashMap<>(Map.of(0, Rational.ONE));
    List<Integer> indices = new ArrayList<>(List.of(0));
    List<Walk.Step> steps = new ArrayList<>();
    Constraint row = new Constraint("r", terms, Range.FREE);
    Step.Sum sum = new Step.Sum(1, indices, indices, 1);
    Walk walk = new Walk(Vector.of(0), steps);
    terms.clear();
    indices.clear();
    steps.add(new Walk.Step(Vector.of(1), Rational.ONE, false));
    assertEquals(new Constraint("r", Map.of(0, Rational.ONE), Range.FREE), row);
    assertEquals(new Step.Sum(1, List.of(0), List.of(0), 1), sum);
    assertEquals(List.of(), walk.steps());
    assertThrows(UnsupportedOperationException.class, row.coefficients()::clear);
  }

  @Test
  void valuesCompareByContent() {
    Subspace w = Subspace.kernelOf(A);
    assertDistinctValues(k -> Program.standard(A, Vector.of(k, 1), Vector.zero(4)));
    assertDistinctValues(k -> Box.unbounded(4).withFree(k));
    assertDistinctValues(k -> w.basisForm(0, k));
    assertDistinctValues(k -> Delta.of(A).enclosure(k));
  }

  @Test
  void apfloatReadsTheNumbersOfJson() {
    assertEquals(Rational.of(25, 9), Rational.of(new Aprational("25/9")));
  }

  private static void assertDistinctValues(IntFunction<Object> value) {
    assertEquals(value.apply(1), value.apply(1));
    assertEquals(value.apply(1).hashCode(), value.apply(1).hashCode());
    assertNotEquals(value.apply(1), value.apply(2));
  }
}
