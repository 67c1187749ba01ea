package kappa.statements.tools;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.lp.Constraint;
import kappa.lp.Program;
import kappa.lp.Range;
import kappa.lp.Variable;
import kappa.testing.sample.Sample;

/**
 * Circuit augmentation from x within 0 ≤ x ≤ u, by the pure rules and from a list of all circuits.
 */
public final class Descents {
  private Descents() {}

  /** A maximal step along a primitive circuit. */
  public record Step(Vector from, Vector g, Rational length) {
    public Vector to() {
      return from.add(g.scale(length));
    }
  }

  public static Stream<Vector> directions(Sample s) {
    return s.circuits().stream().flatMap(g -> Stream.of(g, g.scale(Rational.of(-1))));
  }

  /** At most that many steps, each with the greatest score. Ties go to the first circuit. */
  public static List<Step> walk(Sample s, Function<Step, Rational> score, int limit) {
    return follow(s.x, x -> best(s, x, score), limit);
  }

  public static List<Step> steepest(Sample s) {
    Map<Vector, Rational> slopes =
        directions(s).collect(Collectors.toMap(g -> g, g -> slope(s, g)));
    List<Vector> ranked =
        directions(s)
            .filter(g -> s.c.dot(g).signum() < 0)
            .sorted(
                Comparator.comparing((Vector g) -> slopes.getOrDefault(g, Rational.ZERO))
                    .reversed())
            .toList();
    return follow(
        s.x,
        x ->
            ranked.stream()
                .filter(
                    g ->
                        Choices.all(
                            s.n,
                            j -> g.get(j).signum() == 0 || isResidual(s, x, j, g.get(j).signum())))
                .findFirst()
                .map(g -> new Step(x, g, room(s, x, g))),
        Integer.MAX_VALUE);
  }

  private static List<Step> follow(Vector start, Function<Vector, Optional<Step>> rule, int limit) {
    return Stream.iterate(
            rule.apply(start), Optional::isPresent, step -> rule.apply(step.orElseThrow().to()))
        .limit(limit)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** x after t steps, or at the end. */
  public static Vector point(Sample s, List<Step> walk, long t) {
    return t == 0 || walk.isEmpty() ? s.x : walk.get((int) Math.min(t, walk.size()) - 1).to();
  }

  /** −c·g/‖g‖₁. */
  public static Rational slope(Sample s, Vector g) {
    return s.c.dot(g).negate().divide(Numbers.oneNorm(g));
  }

  /** ε after t steepest steps; 0 from the end on. */
  public static Rational epsilon(Sample s, List<Step> walk, int t) {
    return t < walk.size() ? slope(s, walk.get(t).g) : Rational.ZERO;
  }

  /** ℓ_A. */
  public static long slopes(Sample s) {
    return directions(s).map(g -> slope(s, g)).distinct().count();
  }

  /** The dual program of the steepest direction at x. Its variables are y, and then ε. */
  public static Program dual(Sample s, Vector x) {
    int m = s.a.rows();
    List<Variable> variables =
        IntStream.rangeClosed(0, m)
            .mapToObj(
                i ->
                    i < m
                        ? new Variable("y" + (i + 1), Rational.ZERO, Range.FREE)
                        : new Variable("epsilon", Rational.ONE, Range.NONNEGATIVE))
            .toList();
    List<Constraint> rows = new ArrayList<>();
    for (int j = 0; j < s.n; j++) {
      for (int sign : new int[] {1, -1}) {
        Vector column = s.a.column(j).scale(Rational.of(sign));
        if (isResidual(s, x, j, sign)) {
          rows.add(
              Lps.row(
                  (sign > 0 ? "up" : "down") + (j + 1),
                  Numbers.vector(m + 1, i -> i < m ? column.get(i) : Rational.of(-1)),
                  Range.FREE.atMost(s.c.get(j).multiply(Rational.of(sign)))));
        }
      }
    }
    return Program.of(variables, rows);
  }

  /** Aᵀy − c, for an optimal y of that program. */
  public static Vector excess(Sample s, Vector x) {
    Vector y = Lps.optimum(dual(s, x)).orElseThrow().primal().select(Choices.range(s.a.rows()));
    return s.a.transpose().multiply(y).subtract(s.c);
  }

  /** Whether x_j can move that way, which puts it in N(x). */
  public static boolean isResidual(Sample s, Vector x, int j, int sign) {
    return !x.get(j).equals(sign > 0 ? s.u.get(j) : Rational.ZERO);
  }

  /** Steps enough to take ε below ε/(2n(κ + 1)), by the corrected Lemma 8.8. */
  public static long phase(Sample s) {
    Rational rounds =
        Rational.ONE
            .add(s.kappa().multiply(Rational.of(s.m)))
            .multiply(Numbers.log(s.kappa().add(Rational.ONE).multiply(Rational.of(2L * s.n))));
    return s.n * Numbers.ceiling(rounds).min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
  }

  /**
   * The claim that a walk by this score, a function of g, has the property; that may use its points
   * X.
   */
  public static String claim(Sample s, List<Step> walk, String score, String property) {
    List<Vector> points = Stream.concat(Stream.of(s.x), walk.stream().map(Step::to)).toList();
    return "let c = %s, u = %s, X = %s, G = %s, L = %s, E = [t * g for g in circuits(W) for t in [1, -1]]: "
            .formatted(
                Evidence.text(s.c),
                Evidence.text(s.u),
                Evidence.text(points),
                Evidence.text(walk.stream().map(Step::g).toList()),
                walk.stream().map(Step::length).toList())
        + "let F = [[g for g in E if forall i: (g[i] <= 0 or x[i] < u[i]) and (g[i] >= 0 or x[i] > 0)] for x in X]: "
        + "let best = [max(0, max("
        + score
        + " for g in D)) for D in [if len(D) = 0 then [0 * c] else D for D in F]]: "
        + "((forall x in X, i: 0 <= x[i] <= u[i]) and forall t in 1..len(G): let g = G[t]: g in F[t] and "
        + score
        + " = best[t] > 0"
        + " and X[t + 1] = X[t] + L[t] * g and not g in F[t + 1] and L[t] > 0) implies "
        + property;
  }

  private static Optional<Step> best(Sample s, Vector x, Function<Step, Rational> score) {
    Choices.requireFew(0);
    return directions(s)
        .filter(g -> s.c.dot(g).signum() < 0)
        .map(g -> new Step(x, g, room(s, x, g)))
        .filter(step -> step.length.signum() > 0)
        .max(Comparator.comparing(score));
  }

  private static Rational room(Sample s, Vector x, Vector g) {
    return IntStream.of(g.support())
        .mapToObj(
            j ->
                (g.get(j).signum() > 0 ? s.u.get(j) : Rational.ZERO)
                    .subtract(x.get(j))
                    .divide(g.get(j)))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
