package kappa.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.Subspace;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Small programs of every kind: degenerate, rank-deficient, empty, infeasible and unbounded. */
public final class Programs {
  private Programs() {}

  public static Arbitrary<Program> any() {
    return Arbitraries.longs().withoutEdgeCases().map(seed -> random(new Random(seed)));
  }

  /** Most ranges hold one point, so that most programs are feasible. */
  static Program random(Random random) {
    int n = random.nextInt(6);
    Vector inside = vector(random, n, 2);
    List<Variable> variables =
        IntStream.range(0, n)
            .mapToObj(
                j ->
                    new Variable(
                        "x" + j, Rational.of(random.nextInt(7) - 3), around(inside.get(j), random)))
            .toList();
    List<Constraint> constraints = new ArrayList<>();
    Vector row = Vector.zero(n);
    for (int i = random.nextInt(5); i > 0; i--) {
      row =
          random.nextInt(5) == 0
              ? row.scale(Rational.of(2))
              : vector(random, n, 3).scale(Rational.of(1, 1 + random.nextInt(2)));
      constraints.add(new Constraint("r" + i, terms(row), around(row.dot(inside), random)));
    }
    Program program =
        Program.of(variables, constraints).withConstant(Rational.of(random.nextInt(8) / 7));
    return random.nextBoolean() ? program : program.maximizing();
  }

  public static Vector vector(Random random, int n, int size) {
    return Vector.of(random.longs(n, -size, size + 1L).toArray());
  }

  static Map<Integer, Rational> terms(Vector row) {
    return IntStream.of(row.support()).boxed().collect(Collectors.toMap(j -> j, row::get));
  }

  private static Range around(Rational value, Random random) {
    Rational centre = random.nextInt(12) == 0 ? value.add(Rational.of(4)) : value;
    Rational lower = centre.subtract(Rational.of(random.nextInt(3)));
    Rational upper = centre.add(Rational.of(random.nextInt(60) == 0 ? -3 : random.nextInt(3)));
    return switch (random.nextInt(9)) {
      case 0 -> Range.FREE;
      case 1 -> Range.exactly(centre);
      case 2, 3 -> Range.FREE.atLeast(lower);
      case 4, 5 -> Range.FREE.atMost(upper);
      default -> Range.FREE.atLeast(lower).atMost(upper);
    };
  }

  /** The space of the (x, A·x). */
  static Subspace space(Program program) {
    return Subspace.kernelOf(
        program.matrix().beside(Matrix.identity(program.constraints().size())));
  }

  /** The status, or the optimal value. */
  static String result(Solution solution) {
    return solution.outcome() instanceof Outcome.Optimal optimum
        ? optimum.objective().toString()
        : solution.outcome().getClass().getSimpleName();
  }
}
