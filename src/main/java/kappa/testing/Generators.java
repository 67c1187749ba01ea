package kappa.testing;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.lp.Outcome;
import kappa.lp.Program;
import kappa.lp.Simplex;
import kappa.testing.sample.Family;
import kappa.testing.sample.Sample;
import kappa.testing.sample.Shrinking;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/**
 * Small integer matrices, and programs min c·x with A·x = b and x ≥ 0. A failure shrinks by minors
 * and smaller entries, and keeps its family's property; dense and sparse have none. A method throws
 * {@link IllegalArgumentException} unless it may use from 2 to 16 columns.
 */
@SuppressWarnings("exports") // A transitive jqwik would be needed by every module that uses kappa.
public final class Generators {
  private Generators() {}

  /** Without zeros. */
  public static Arbitrary<Matrix> dense(int maxColumns) {
    return matrices(Family.DENSE, maxColumns);
  }

  /** With half the entries zero. */
  public static Arbitrary<Matrix> sparse(int maxColumns) {
    return matrices(Family.SPARSE, maxColumns);
  }

  /** Incidence matrices of directed graphs. */
  public static Arbitrary<Matrix> graphic(int maxColumns) {
    return matrices(Family.GRAPHIC, maxColumns);
  }

  /** With absolute column sums of at most 2 (Theorem 3.10). */
  public static Arbitrary<Matrix> bidirected(int maxColumns) {
    return matrices(Family.BIDIRECTED, maxColumns);
  }

  /** With κ̇ a power of 2. */
  public static Arbitrary<Matrix> dyadic(int maxColumns) {
    return matrices(Family.DYADIC, maxColumns);
  }

  /** With κ* = 1. */
  public static Arbitrary<Matrix> rescaledRegular(int maxColumns) {
    return matrices(Family.RESCALED_REGULAR, maxColumns);
  }

  /** With one component. */
  public static Arbitrary<Matrix> nonSeparable(int maxColumns) {
    return matrices(Family.NON_SEPARABLE, maxColumns);
  }

  /** With an entry ±1 in every primitive circuit. */
  public static Arbitrary<Matrix> anchored(int maxColumns) {
    return matrices(Family.ANCHORED, maxColumns);
  }

  /** With a feasible point. They may be unbounded. */
  public static Arbitrary<Program> feasiblePrograms(int maxColumns) {
    return samples(maxColumns, s -> true).map(Generators::feasible);
  }

  /** With no feasible point. */
  public static Arbitrary<Program> infeasiblePrograms(int maxColumns) {
    Function<Sample, Program> shifted = s -> Program.standard(s.a, s.a.multiply(s.d), s.c);
    return samples(
            maxColumns,
            s -> Simplex.solve(shifted.apply(s)).outcome() instanceof Outcome.Infeasible)
        .map(shifted);
  }

  /** With a vertex that has fewer nonzeros than the rank. */
  public static Arbitrary<Program> degeneratePrograms(int maxColumns) {
    UnaryOperator<Sample> thinned =
        s ->
            s.withPoint(
                Vector.of(
                    IntStream.range(0, s.n)
                        .mapToObj(j -> j < s.m - 1 ? s.x.get(j) : Rational.ZERO)
                        .toArray(Rational[]::new)),
                s.u);
    return samples(maxColumns, s -> s.m > 0).map(thinned).map(Generators::feasible);
  }

  private static Program feasible(Sample s) {
    return Program.standard(s.a, s.a.multiply(s.x), s.c);
  }

  private static Arbitrary<Matrix> matrices(Family family, int maxColumns) {
    requireSmall(maxColumns);
    return Arbitraries.fromGenerator(
        random ->
            new Shrunk<>(
                family.draw(random, maxColumns),
                a -> Shrinking.smaller(a).filter(family::contains),
                Shrinking::size));
  }

  private static Arbitrary<Sample> samples(int maxColumns, Predicate<Sample> wanted) {
    requireSmall(maxColumns);
    return Arbitraries.fromGenerator(
        random -> {
          Sample first =
              Stream.generate(() -> Sample.around(Family.any(random, maxColumns), random))
                  .filter(wanted)
                  .findFirst()
                  .orElseThrow();
          return new Shrunk<>(first, s -> s.smaller().filter(wanted), Sample::size);
        });
  }

  private static void requireSmall(int maxColumns) {
    if (maxColumns < 2 || maxColumns > 16) {
      throw new IllegalArgumentException(maxColumns + " columns are not from 2 to 16");
    }
  }
}
