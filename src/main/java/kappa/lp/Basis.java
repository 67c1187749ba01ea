package kappa.lp;

import static kappa.lp.Exact.Q;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kappa.exact.Rational;
import kappa.exact.Vector;

/**
 * The simplex method on forms of one shape, each from the basis that the last one ended in.
 * Floating point looks for a basis; exact pivoting then confirms it, or goes on from it.
 */
final class Basis {
  long guessedPivots;
  long exactPivots;

  /** The cost at each feasible basis of the last solve. */
  final List<Double> costs = new ArrayList<>();

  private final Pivoting.Place[] places;
  private final Runnable checkpoint;

  private record Scaled(Form form, Rational costUnit) {}

  Basis(int variables, int rows, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    places = new Pivoting.Place[variables + rows];
    Arrays.setAll(places, j -> j < variables ? Pivoting.Place.LOWER : Pivoting.Place.BASIC);
  }

  static Outcome solve(Form form, Runnable checkpoint) {
    return new Basis(form.variables(), form.rows(), checkpoint).solve(form);
  }

  Outcome solve(Form form) {
    return Outcomes.crossed(form)
        .orElseGet(
            () -> {
              costs.clear();
              Scaled both = scaled(form);
              Form scaled = both.form;
              // Widened bounds end the stalling, and the second run takes the widening back.
              for (Form guess : List.of(widened(scaled), scaled)) {
                Pivoting<Double> run = new Pivoting<>(Doubles.R, guess, places, checkpoint);
                run.run(20L * form.size());
                guessedPivots += run.pivots;
                run.costs.forEach(cost -> costs.add(cost * Q.toDouble(both.costUnit)));
              }
              return finish(form);
            });
  }

  Map<String, Long> counts() {
    return Map.of("floatingPivots", guessedPivots, "exactPivots", exactPivots);
  }

  /** In exact arithmetic alone. */
  Outcome finish(Form form) {
    Pivoting<Rational> run = new Pivoting<>(Q, form, places, checkpoint);
    Pivoting.End end = run.run(Long.MAX_VALUE);
    exactPivots += run.pivots;
    costs.addAll(run.costs);
    Vector y = Vector.of(run.prices).scale(Rational.of(-1));
    return switch (end) {
      case OPTIMAL -> new Outcome.Optimal(Q.dot(form.cost(), run.z), form.point(run.z), y);
      case INFEASIBLE -> new Outcome.Infeasible(y);
      case UNBOUNDED, EXHAUSTED -> new Outcome.Unbounded(form.point(run.z), form.point(run.edge));
    };
  }

  /** A form with the same bases, and numbers near 1. */
  private static Scaled scaled(Form form) {
    Equilibration scales = Equilibration.of(form.rows(), form.columns());
    int n = form.variables();
    Rational[] units =
        Q.vector(
            form.size(),
            j -> Exact.powerOfTwo(j < n ? scales.columns()[j] : -scales.rows()[j - n]));
    Rational[] cost = Q.vector(units.length, j -> form.cost()[j].multiply(units[j]));
    Rational size = Equilibration.magnitude(cost);
    Range[] ranges = new Range[units.length];
    Arrays.setAll(
        ranges,
        j ->
            Range.of(
                form.ranges()[j].lower().map(end -> end.divide(units[j])),
                form.ranges()[j].upper().map(end -> end.divide(units[j]))));
    return new Scaled(
        new Form(
            form.rows(),
            scales.apply(form.columns()),
            Q.vector(cost.length, j -> cost[j].divide(size)),
            ranges),
        size);
  }

  private static Form widened(Form form) {
    Random random = new Random(1);
    Range[] ranges = form.ranges().clone();
    for (int j : form.movable()) {
      Rational margin = Rational.of(1024L + random.nextInt(1024), 1L << 32);
      ranges[j] =
          Range.of(
              ranges[j].lower().map(end -> end.subtract(margin)),
              ranges[j].upper().map(margin::add));
    }
    return form.with(form.cost(), ranges);
  }
}
