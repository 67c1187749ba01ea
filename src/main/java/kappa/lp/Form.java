package kappa.lp;

import static kappa.lp.Exact.Q;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.Subspace;

/**
 * A program as min c·z over a box, in the space of the z = (x, A·x). A coordinate is a variable or,
 * after those, a row's activity.
 */
record Form(int rows, List<Column<Rational>> columns, Rational[] cost, Range[] ranges) {

  static Form of(List<Variable> variables, List<Constraint> constraints, boolean maximize) {
    int n = variables.size();
    List<Map<Integer, Rational>> entries =
        Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(n).toList();
    Range[] ranges = new Range[n + constraints.size()];
    Rational[] cost = Q.zeros(ranges.length);
    for (int j = 0; j < n; j++) {
      ranges[j] = variables.get(j).range();
      cost[j] = maximize ? variables.get(j).cost().negate() : variables.get(j).cost();
    }
    for (int i = 0; i < constraints.size(); i++) {
      ranges[n + i] = constraints.get(i).range();
      for (Map.Entry<Integer, Rational> entry : constraints.get(i).coefficients().entrySet()) {
        entries.get(entry.getKey()).put(i, entry.getValue());
      }
    }
    return new Form(constraints.size(), entries.stream().map(Column::of).toList(), cost, ranges);
  }

  int variables() {
    return columns.size();
  }

  int size() {
    return ranges.length;
  }

  Form with(Rational[] otherCost, Range[] otherRanges) {
    return new Form(rows, columns, otherCost, otherRanges);
  }

  /** Column j of (−A | I), whose kernel is the space. */
  Column<Rational> column(int j) {
    if (j >= variables()) {
      return new Column<>(new int[] {j - variables()}, new Rational[] {Rational.ONE});
    }
    Column<Rational> a = columns.get(j);
    return new Column<>(a.rows(), Q.vector(a.rows().length, k -> a.values()[k].negate()));
  }

  Matrix matrix() {
    return Matrix.ofRows(rows, columns.stream().map(a -> Vector.of(a.dense(Q, rows))).toList())
        .transpose();
  }

  /** The vectors of the space that are zero outside these coordinates, on them. */
  Subspace space(int[] coordinates) {
    List<Vector> chosen =
        IntStream.of(coordinates).mapToObj(j -> Vector.of(column(j).dense(Q, rows))).toList();
    return Subspace.kernelOf(Matrix.ofRows(rows, chosen).transpose());
  }

  int[] coordinates(IntPredicate wanted) {
    return IntStream.range(0, size()).filter(wanted).toArray();
  }

  /** The coordinates that are not fixed. */
  int[] movable() {
    return coordinates(j -> !ranges[j].isPoint());
  }

  /** The vector with these entries at these coordinates, and zeros elsewhere. */
  Rational[] embed(Vector part, int[] coordinates) {
    Rational[] z = Q.zeros(size());
    for (int k = 0; k < coordinates.length; k++) {
      z[coordinates[k]] = part.get(k);
    }
    return z;
  }

  Rational[] extend(Vector x) {
    if (x.size() != variables()) {
      throw new IllegalArgumentException(x.size() + " entries for " + variables() + " variables");
    }
    Rational[] activities = Q.zeros(rows);
    for (int j : x.support()) {
      columns.get(j).addTo(Q, activities, x.get(j));
    }
    return Q.vector(size(), j -> j < variables() ? x.get(j) : activities[j - variables()]);
  }

  Vector point(Rational[] z) {
    return Vector.of(Arrays.copyOf(z, variables()));
  }

  /** y·A. */
  Vector combine(Vector y) {
    if (y.size() != rows) {
      throw new IllegalArgumentException(y.size() + " multipliers for " + rows + " constraints");
    }
    Rational[] multipliers = Exact.entries(y);
    return Vector.of(Q.vector(variables(), j -> columns.get(j).dot(Q, multipliers)));
  }

  /** The cost (c − y·A, y), which is the same on the space. */
  Rational[] reduced(Vector y) {
    Vector product = combine(y);
    return Q.vector(
        size(),
        j ->
            j < variables()
                ? Q.subtract(cost[j], product.get(j))
                : Q.add(cost[j], y.get(j - variables())));
  }

  boolean contains(Rational[] z) {
    return IntStream.range(0, size()).allMatch(j -> ranges[j].contains(z[j]));
  }

  /** The longest step from z along g within the box; empty if there is no end. */
  Optional<Rational> room(Rational[] z, Rational[] g) {
    return IntStream.of(coordinates(j -> g[j].signum() != 0))
        .boxed()
        .flatMap(
            j -> ranges[j].end(g[j].signum()).map(end -> end.subtract(z[j]).divide(g[j])).stream())
        .min(Comparator.naturalOrder());
  }

  /**
   * The program over the directions p − q of the space, for p, q ≥ 0. Its variables are p and then
   * q. It has one more row, with the given weights and range.
   */
  Form split(Rational[] splitCost, Range[] splitRanges, Rational[] weights, Range budget) {
    List<Column<Rational>> halves = new ArrayList<>();
    for (int k = 0; k < 2 * size(); k++) {
      Column<Rational> a = column(k % size());
      Map<Integer, Rational> entries = new HashMap<>(Map.of(rows, weights[k]));
      for (int t = 0; t < a.rows().length; t++) {
        entries.put(a.rows()[t], k < size() ? a.values()[t] : a.values()[t].negate());
      }
      halves.add(Column.of(entries));
    }
    Range[] all = Arrays.copyOf(splitRanges, 2 * size() + rows + 1);
    Arrays.fill(all, 2 * size(), all.length, Range.exactly(Rational.ZERO));
    all[all.length - 1] = budget;
    return new Form(
        rows + 1,
        halves,
        Q.vector(all.length, k -> k < 2 * size() ? splitCost[k] : Rational.ZERO),
        all);
  }

  /** p − q, for a point of the split program. */
  Rational[] joined(Vector halves) {
    return Q.vector(size(), j -> Q.subtract(halves.get(j), halves.get(size() + j)));
  }
}
