package kappa.lp;

import static kappa.lp.Exact.Q;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.search.Budget;

/** The vertices of a small polyhedron, and the distances between them along edges and circuits. */
final class Skeleton {
  private static final int LIMIT = 2_000_000;

  final List<Vector> vertices;
  final int[][] edgeDistances;
  final int[][] circuitDistances;
  private final Form form;
  private final Budget budget;
  private final List<Rational[]> directions;
  private final Map<Vector, List<Vector>> edges = new HashMap<>();

  Skeleton(Form given, Budget budget) {
    this.budget = budget;
    form = given.with(Q.zeros(given.size()), given.ranges());
    directions = Directions.of(form, budget);
    Deque<Vector> pending = new ArrayDeque<>(firstVertex().stream().toList());
    while (!pending.isEmpty()) {
      Vector v = pending.pop();
      if (!edges.containsKey(v)) {
        edges.put(v, steps(v).stream().filter(u -> dimension(u, v) == 1).toList());
        pending.addAll(edges.get(v));
      }
    }
    List<Vector> points =
        edges.keySet().stream()
            .sorted((u, v) -> Arrays.compare(Exact.entries(u), Exact.entries(v)))
            .toList();
    vertices = points.stream().map(z -> form.point(Exact.entries(z))).toList();
    edgeDistances =
        points.stream()
            .map(v -> distances(v, points, u -> edges.getOrDefault(u, List.of())))
            .toArray(int[][]::new);
    circuitDistances =
        points.stream().map(v -> distances(v, points, this::steps)).toArray(int[][]::new);
  }

  static int greatest(int[][] distances) {
    return Arrays.stream(distances).flatMapToInt(IntStream::of).max().orElse(0);
  }

  private Optional<Vector> firstVertex() {
    if (!(Basis.solve(form, budget::check) instanceof Outcome.Optimal feasible)) {
      return Optional.empty();
    }
    Walker walker = new Walker(form, feasible.primal(), budget::check);
    walker.shrinkSupport();
    return Optional.of(Vector.of(walker.z)).filter(z -> dimension(z, z) == 0);
  }

  /** Of the least face that holds both points. */
  private int dimension(Vector u, Vector v) {
    return form.space(
            form.coordinates(
                j -> !u.get(j).equals(v.get(j)) || form.ranges()[j].isInterior(u.get(j))))
        .dimension();
  }

  /** Where the maximal circuit steps from a point end. */
  private List<Vector> steps(Vector point) {
    budget.check();
    Rational[] z = Exact.entries(point);
    List<Vector> ends = new ArrayList<>();
    for (Rational[] g : directions) {
      form.room(z, g)
          .filter(length -> length.signum() > 0)
          .ifPresent(length -> ends.add(Vector.of(Q.along(z, length, g))));
    }
    return ends;
  }

  private static int[] distances(
      Vector start, List<Vector> targets, Function<Vector, List<Vector>> next) {
    Map<Vector, Integer> reached = new HashMap<>(Map.of(start, 0));
    Set<Vector> missing = new HashSet<>(targets);
    missing.remove(start);
    Deque<Vector> queue = new ArrayDeque<>(List.of(start));
    while (!missing.isEmpty()) {
      Vector point = queue.removeFirst();
      for (Vector end : next.apply(point)) {
        if (reached.putIfAbsent(end, reached.getOrDefault(point, 0) + 1) == null) {
          queue.addLast(end);
          missing.remove(end);
        }
      }
      if (reached.size() > LIMIT) {
        throw new CancellationException(
            "the circuit walks from one vertex reach more than " + LIMIT + " points");
      }
    }
    return targets.stream().mapToInt(target -> reached.getOrDefault(target, 0)).toArray();
  }
}
