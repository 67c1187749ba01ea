package kappa.lp;

import static kappa.lp.Exact.Q;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappa.exact.Rational;
import kappa.exact.Vector;

/** Turns the outcome of a program's form into the program's own, and confirms it exactly. */
final class Outcomes {
  private Outcomes() {}

  static Solution solution(
      Program program,
      Outcome ofForm,
      Map<String, Long> counts,
      Map<String, List<Double>> progress,
      Optional<Walk> walk) {
    Outcome outcome = ofForm;
    if (ofForm instanceof Outcome.Optimal optimum) {
      outcome =
          new Outcome.Optimal(
              program.value(optimum.primal()), optimum.primal(), turned(program, optimum.dual()));
    } else if (ofForm instanceof Outcome.Infeasible infeasible) {
      outcome = new Outcome.Infeasible(infeasible.farkas().primitive());
    } else if (ofForm instanceof Outcome.Unbounded unbounded) {
      outcome = new Outcome.Unbounded(unbounded.point(), unbounded.ray().primitive());
    }
    if (!holds(program, outcome)) {
      throw new IllegalStateException(
          "a method ended with a false " + outcome.getClass().getSimpleName());
    }
    return new Solution(outcome, counts, progress, walk);
  }

  /** The form's costs at some points, as values of the program's objective. */
  static Map<String, List<Double>> objectives(Program program, List<Double> costs) {
    double constant = Q.toDouble(program.constant());
    return Map.of(
        "objective",
        costs.stream().map(cost -> constant + (program.maximizes() ? -cost : cost)).toList());
  }

  /** Between the program's multipliers and those of its form, which minimises. */
  static Vector turned(Program program, Vector y) {
    return program.maximizes() ? y.scale(Rational.of(-1)) : y;
  }

  /** The outcome of a form that has an empty range. */
  static Optional<Outcome> crossed(Form form) {
    return Arrays.stream(form.ranges()).anyMatch(Range::isEmpty)
        ? Optional.of(new Outcome.Infeasible(Vector.zero(form.rows())))
        : Optional.empty();
  }

  static boolean holds(Program program, Outcome outcome) {
    Form form = program.form();
    if (outcome instanceof Outcome.Optimal optimum) {
      Rational value = Q.dot(form.cost(), form.extend(optimum.primal()));
      return program.isFeasible(optimum.primal())
          && program.value(optimum.primal()).equals(optimum.objective())
          && least(form, turned(program, optimum.dual())).equals(Optional.of(value));
    }
    if (outcome instanceof Outcome.Unbounded unbounded) {
      Rational[] ray = form.extend(unbounded.ray());
      return program.isFeasible(unbounded.point())
          && form.room(form.extend(unbounded.point()), ray).isEmpty()
          && Q.dot(form.cost(), ray).signum() < 0;
    }
    Vector farkas = ((Outcome.Infeasible) outcome).farkas();
    return crossed(form).isPresent()
        || least(form.with(Q.zeros(form.size()), form.ranges()), farkas)
            .filter(bound -> bound.signum() > 0)
            .isPresent();
  }

  /** The least reduced cost over the box, if it has one. */
  private static Optional<Rational> least(Form form, Vector y) {
    Rational[] s = form.reduced(y);
    Rational sum = Rational.ZERO;
    for (int j : form.coordinates(k -> s[k].signum() != 0)) {
      Optional<Rational> end = form.ranges()[j].end(-s[j].signum());
      if (end.isEmpty()) {
        return end;
      }
      sum = Q.add(sum, Q.multiply(s[j], end.get()));
    }
    return Optional.of(sum);
  }
}
