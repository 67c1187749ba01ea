package kappa.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.Effort;
import kappa.space.Matrices;
import kappa.space.Subspace;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GraverProperties {
  private static final int RADIUS = 3;

  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.modest(2, 5);
  }

  @Provide
  Arbitrary<Matrix> generators() {
    return Matrices.modest(3, 3);
  }

  /** From the definition: the minimal kernel vectors among all points of a box. */
  @Property(seed = "1", tries = 200)
  void agreesWithTheDefinitionInABox(@ForAll("matrices") Matrix a, @ForAll Random random) {
    int n = a.columns();
    Box box = Box.unbounded(n);
    List<long[]> points = List.of(new long[n]);
    for (int j = 0; j < n; j++) {
      int lower = -Math.min(RADIUS, random.nextInt(2 * RADIUS));
      int upper = Math.min(RADIUS, random.nextInt(2 * RADIUS));
      box = box.withLower(j, BigInteger.valueOf(lower)).withUpper(j, BigInteger.valueOf(upper));
      List<long[]> more = new ArrayList<>();
      for (long[] point : points) {
        for (int value = lower; value <= upper; value++) {
          more.add(point.clone());
          more.get(more.size() - 1)[j] = value;
        }
      }
      points = more;
    }
    List<Vector> kernel =
        points.stream().map(Vector::of).filter(x -> !x.isZero() && a.multiply(x).isZero()).toList();
    List<Vector> actual =
        Graver.of(Lattice.of(Subspace.kernelOf(a)), box, Effort.unlimited()).vectors();
    Set<Vector> expected = minimal(kernel);
    assertTrue(expected.containsAll(actual));
    assertEquals(bothSigns(expected), bothSigns(actual));
    assertEquals(2 * actual.size(), bothSigns(actual).size());
  }

  @Property(seed = "2", tries = 200)
  void agreesWithPlainCompletion(@ForAll("generators") Matrix rows) {
    Graver actual =
        Graver.of(Lattice.generatedBy(rows), Box.unbounded(rows.columns()), Effort.unlimited());
    Assume.that(actual.vectors().size() <= 30);
    assertEquals(completion(Matrices.rows(rows)), bothSigns(actual.vectors()));
  }

  @Property(seed = "3", tries = 120)
  void freeCoordinatesGiveTheBasisOfTheProjection(@ForAll("generators") Matrix rows) {
    int n = rows.columns();
    Assume.that(n > 0);
    Lattice lattice = Lattice.generatedBy(rows);
    Graver actual = Graver.of(lattice, Box.unbounded(n).withFree(0), Effort.unlimited());
    int[] rest = IntStream.range(1, n).toArray();
    assertEquals(
        completion(Matrices.rows(rows.selectColumns(rest))),
        bothSigns(actual.vectors().stream().map(g -> g.select(rest)).toList()));
    List<Vector> all = new ArrayList<>(actual.vectors());
    all.addAll(Matrices.rows(actual.freePart()));
    assertEquals(lattice, Lattice.generatedBy(Matrix.ofRows(n, all)));
  }

  /** Scaling a coordinate of a lattice keeps the conformal order, whatever the size. */
  @Property(seed = "4", tries = 200)
  void nothingOverflows(@ForAll("matrices") Matrix a, @ForAll Random random) {
    int n = a.columns();
    Lattice lattice = Lattice.of(Subspace.kernelOf(a));
    int[] shifts = {0, 4, 31, 58, 59, 60, 61, 62, 63, 100};
    List<Rational> factors =
        Stream.generate(
                () -> Rational.of(BigInteger.ONE.shiftLeft(shifts[random.nextInt(shifts.length)])))
            .limit(n)
            .toList();
    List<Vector> small = Graver.of(Subspace.kernelOf(a)).vectors();
    Assume.that(small.size() <= 100);
    Lattice scaled =
        Lattice.generatedBy(Matrix.ofRows(n, stretched(Matrices.rows(lattice.basis()), factors)));
    assertEquals(
        stretched(small, factors),
        Graver.of(scaled, Box.unbounded(n), Effort.unlimited()).vectors());
  }

  @Example
  void normsAndBadArguments() {
    Graver wide =
        Graver.of(Subspace.kernelOf(Matrix.of(new long[] {65537, 1, 0}, new long[] {0, 65537, 1})));
    assertEquals(List.of(Vector.of(1, -65537, 4295098369L)), wide.vectors());
    assertEquals(BigInteger.valueOf(4295098369L), wide.maxNorm());
    assertEquals(BigInteger.valueOf(4295163907L), wide.oneNorm());
    assertThrows(
        IllegalArgumentException.class, () -> Box.unbounded(1).withLower(0, BigInteger.ONE));
    assertThrows(
        IllegalArgumentException.class,
        () -> Box.unbounded(1).withFree(0).withUpper(0, BigInteger.ONE));
  }

  private static List<Vector> stretched(List<Vector> vectors, List<Rational> factors) {
    return vectors.stream()
        .map(
            g ->
                Vector.of(
                    IntStream.range(0, g.size())
                        .mapToObj(j -> g.get(j).multiply(factors.get(j)))
                        .toArray(Rational[]::new)))
        .toList();
  }

  /** Pottier's method: reduce every sum of two, and keep what is left. */
  private static Set<Vector> completion(List<Vector> generators) {
    List<Vector> basis = new ArrayList<>();
    Deque<Vector> pending = new ArrayDeque<>(bothSigns(generators));
    Set<Vector> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      Vector x = pending.removeFirst();
      for (Vector g : basis) {
        while (isBelow(g, x)) {
          x = x.subtract(g);
        }
      }
      if (!x.isZero()) {
        basis.add(x);
        basis.stream().map(x::add).filter(seen::add).forEach(pending::addLast);
      }
    }
    return minimal(basis);
  }

  private static Set<Vector> minimal(List<Vector> vectors) {
    return vectors.stream()
        .filter(x -> vectors.stream().noneMatch(g -> !g.equals(x) && isBelow(g, x)))
        .collect(Collectors.toSet());
  }

  private static boolean isBelow(Vector g, Vector x) {
    return g.conformsTo(x) && x.subtract(g).conformsTo(x);
  }

  private static Set<Vector> bothSigns(Collection<Vector> vectors) {
    return vectors.stream()
        .flatMap(g -> Stream.of(g, g.scale(Rational.of(-1))))
        .collect(Collectors.toSet());
  }
}
