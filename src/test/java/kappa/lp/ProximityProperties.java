package kappa.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.measure.Imbalances;
import kappa.space.Effort;
import kappa.space.Subspace;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The theorems of Section 6 hold for the true κ, so no circuit may come back. */
class ProximityProperties {
  private static final Effort EFFORT = Effort.unlimited();

  @Provide
  Arbitrary<Program> solvable() {
    return Programs.any()
        .filter(program -> Simplex.solve(program, EFFORT).outcome() instanceof Outcome.Optimal);
  }

  @Property(seed = "1", tries = 200)
  void aFeasiblePointIsNear(@ForAll("solvable") Program program, @ForAll long seed) {
    Vector d = Programs.vector(new Random(seed), program.variables().size(), 5);
    assertNear(program, Proximity.feasible(program, d, kappa(program), EFFORT));
  }

  @Property(seed = "2", tries = 200)
  void anOptimumIsNear(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix a =
        Matrix.ofRows(5, List.of(Programs.vector(random, 5, 4), Programs.vector(random, 5, 4)));
    Supplier<Vector> nonnegative = () -> Vector.of(random.longs(5, 0, 4).toArray());
    Program program = Program.standard(a, a.multiply(nonnegative.get()), nonnegative.get());
    Vector other =
        optimum(Program.standard(a, a.multiply(nonnegative.get()), program.costs())).primal();
    Vector d = Programs.vector(random, 5, 5);
    for (Nearness found :
        List.of(
            Proximity.optimal(program, d, kappa(program), EFFORT),
            Proximity.perturbed(program, other, kappa(program), EFFORT))) {
      assertEquals(optimum(program).objective(), program.value(assertNear(program, found).x()));
    }
  }

  @Property(seed = "3", tries = 200)
  void fixedVariablesAreAtTheirBoundsInAnOptimum(@ForAll("solvable") Program program) {
    Vector costs = program.costs().scale(Rational.of(1001, 1000));
    Nearness.Fixing fixing =
        assertInstanceOf(
            Nearness.Fixing.class, Proximity.fixing(program, costs, kappa(program), EFFORT));
    Vector x = optimum(program).primal();
    fixing
        .atLower()
        .forEach(
            j -> assertEquals(Optional.of(x.get(j)), program.variables().get(j).range().lower()));
    fixing
        .atUpper()
        .forEach(
            j -> assertEquals(Optional.of(x.get(j)), program.variables().get(j).range().upper()));
  }

  @Property(seed = "4", tries = 200)
  void anIntegerPointIsNear(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = Matrix.ofRows(4, List.of(Programs.vector(random, 4, 3)));
    Vector z = Vector.of(random.longs(4, 0, 200).toArray());
    Program program =
        Program.standard(a, a.multiply(z), Vector.of(random.longs(4, 0, 5).toArray()));
    Rational kappaMax = Rational.of(Imbalances.of(Subspace.kernelOf(a)).kappaMax());
    Vector x = assertNear(program, Proximity.integer(program, z, kappaMax, EFFORT)).x();
    assertTrue(Matrix.ofRows(4, List.of(x)).isIntegral());
    assertTrue(program.value(x).compareTo(program.value(z)) <= 0);
  }

  @Example
  void aLowEstimateIsRefuted() {
    Program program =
        Program.standard(Matrix.of(new long[] {9, -1}), Vector.of(0), Vector.of(0, 0));
    Program shifted =
        Program.of(
            List.of(
                new Variable("x1", Rational.ZERO, Range.FREE.atLeast(Rational.ONE)),
                program.variables().get(1)),
            program.constraints());
    assertEquals(
        new Nearness.Circuit(Vector.of(1, 9), Rational.of(9)),
        Proximity.feasible(shifted, Vector.zero(2), Rational.of(8), EFFORT));
  }

  @Property(seed = "5", tries = 100)
  void noWalkBeatsTheCircuitDistance(@ForAll("solvable") Program program) {
    Assume.that(program.variables().size() <= 3);
    Polyhedron polyhedron = Polyhedron.of(program, EFFORT);
    List<Vector> vertices = polyhedron.vertices();
    for (int k = 0; k < vertices.size(); k++) {
      Walk walk = Polyhedron.walk(program, vertices.get(0), vertices.get(k), EFFORT);
      assertEquals(
          vertices.get(k),
          walk.steps().stream()
              .map(step -> step.circuit().scale(step.length()))
              .reduce(walk.start(), Vector::add));
      assertTrue(
          polyhedron.circuitDistance(0, k)
              <= Math.min(walk.steps().size(), polyhedron.edgeDistance(0, k)));
    }
  }

  private static Nearness.Point assertNear(Program program, Nearness found) {
    Nearness.Point point = assertInstanceOf(Nearness.Point.class, found);
    assertTrue(program.isFeasible(point.x()));
    assertTrue(point.distance().compareTo(point.bound()) <= 0);
    return point;
  }

  private static Rational kappa(Program program) {
    return Imbalances.of(Programs.space(program)).kappa();
  }

  private static Outcome.Optimal optimum(Program program) {
    return (Outcome.Optimal) Simplex.solve(program, EFFORT).outcome();
  }
}
