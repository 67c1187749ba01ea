package kappa.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.Circuits;
import kappa.space.Subspace;
import kappa.space.search.Budget;

/**
 * The primitive circuits that conform to an integer vector z of W, and the ways to combine them to
 * k·z.
 */
public final class Rays {
  /** A refutation holds a tree for each set of rays. */
  private static final int MAX_SETS = 200_000;

  private static final int SHUFFLES = 30;

  private final /*@ spec_public @*/ Vector z;
  private final /*@ spec_public @*/ Rational k;
  private final Budget budget;
  private final List<Vector> rays = new ArrayList<>();

  /** Those of the search in hand. */
  private final List<List<Map<String, Object>>> trees = new ArrayList<>();

  /** Its methods throw {@link CancellationException} at a limit. */
  /*@ requires w.contains(z) && k.signum() > 0;
  @ ensures this.z == z && this.k.equals(Rational.of(k));
  @*/
  public Rays(Subspace w, Vector z, BigInteger k, Budget budget) {
    this.z = z;
    this.k = Rational.of(k);
    this.budget = budget;
    int[] support = z.support();
    Consumer<Vector> keep =
        part -> {
          Rational[] g = new Rational[z.size()];
          Arrays.fill(g, Rational.ZERO);
          IntStream.range(0, support.length).forEach(t -> g[support[t]] = part.get(t));
          Stream.of(Vector.of(g), Vector.of(g).scale(Rational.of(-1)))
              .filter(ray -> ray.conformsTo(z))
              .forEach(rays::add);
        };
    Budget.require(Circuits.forEach(w.restrict(support), budget.rest(), keep));
    rays.sort(
        (g, h) ->
            IntStream.range(0, g.size())
                .map(j -> g.get(j).compareTo(h.get(j)))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0));
  }

  /** With at most h terms. */
  /*@ requires h >= 0;
  @ ensures \result.terms().isPresent() ? \result.terms().get().size() <= h : \result.refuted().getAsInt() == h;
  @*/
  public Decision decide(int h) {
    Random random = new Random(1);
    List<Vector> order = new ArrayList<>(rays);
    for (int tries = 0; tries < SHUFFLES; tries++) {
      Map<Vector, Rational> terms = greedy(order);
      if (terms.size() <= h && terms.values().stream().allMatch(x -> x.multiply(k).isInteger())) {
        return found(terms);
      }
      Collections.shuffle(order, random);
    }
    trees.clear();
    return extend(new ArrayList<Vector>(), 0, Math.min(h, rays.size()))
        .map(this::found)
        .orElseGet(() -> new Decision(z, Optional.empty(), OptionalInt.of(h), List.copyOf(trees)));
  }

  /** With the fewest terms, if that is at most h. */
  /*@ requires h >= 0;
  @ ensures \result.terms().isPresent() ? \result.terms().get().size() <= h : \result.refuted().getAsInt() == h;
  @ ensures \result.terms().isPresent() && !z.isZero() ==> \result.refuted().getAsInt() == \result.terms().get().size() - 1;
  @*/
  public Decision minimal(int h) {
    Decision best = decide(h);
    while (best.terms().isPresent() && !z.isZero()) {
      Decision fewer = decide(best.terms().get().size() - 1);
      if (fewer.terms().isEmpty()) {
        return new Decision(z, best.terms(), fewer.refuted(), fewer.trees());
      }
      best = fewer;
    }
    return best;
  }

  private Decision found(Map<Vector, Rational> terms) {
    return new Decision(z, Optional.of(terms), OptionalInt.empty(), List.of());
  }

  /** The maximal decomposition that takes the rays in this order. */
  private Map<Vector, Rational> greedy(List<Vector> order) {
    budget.check();
    Map<Vector, Rational> terms = new LinkedHashMap<>();
    Vector rest = z;
    for (Vector g : order) {
      Vector left = rest;
      if (g.conformsTo(left)) {
        Rational length =
            IntStream.of(g.support())
                .mapToObj(j -> left.get(j).divide(g.get(j)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        terms.put(g, length);
        rest = left.subtract(g.scale(length));
      }
    }
    return terms;
  }

  /** Tries each set of that size that goes on from the chosen rays, dependent sets included. */
  private Optional<Map<Vector, Rational>> extend(List<Vector> chosen, int from, int size) {
    if (chosen.size() < size) {
      Optional<Map<Vector, Rational>> terms = Optional.empty();
      for (int next = from; terms.isEmpty() && chosen.size() + rays.size() - next >= size; next++) {
        chosen.add(rays.get(next));
        terms = extend(chosen, next + 1, size);
        chosen.remove(chosen.size() - 1);
      }
      return terms;
    }
    if (trees.size() == MAX_SETS) {
      throw new CancellationException("there are more than " + MAX_SETS + " sets of rays to try");
    }
    Branching search =
        new Branching(Matrix.ofRows(z.size(), chosen).transpose(), z.scale(k), budget);
    trees.add(search.tree);
    return search.solution.map(
        lambda -> {
          Map<Vector, Rational> terms = new LinkedHashMap<>();
          IntStream.of(lambda.support())
              .forEach(j -> terms.put(chosen.get(j), lambda.get(j).divide(k)));
          return terms;
        });
  }
}
