package kappa.checker;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.checker.kernel.Products;

/** A branching tree which shows that no nonnegative integer combination of some vectors is t. */
final class Branches {
  private Branches() {}

  static void refute(List<BigInteger[]> vectors, BigInteger[] t, Value tree, Runnable checkpoint) {
    int h = vectors.size();
    List<Coordinate> variables =
        IntStream.range(0, h)
            .mapToObj(
                j ->
                    new Coordinate(
                        "λ" + (j + 1),
                        new Linear(Map.of(j, Fraction.ONE)),
                        Optional.of(Fraction.ZERO),
                        Optional.empty()))
            .toList();
    BigInteger[][] rows = Integers.transpose(vectors.toArray(new BigInteger[0][]), t.length);
    List<Coordinate> equations =
        IntStream.range(0, t.length)
            .mapToObj(
                i ->
                    new Coordinate(
                        "an equation",
                        linear(rows[i]),
                        Optional.of(Fraction.of(t[i])),
                        Optional.of(Fraction.of(t[i]))))
            .toList();
    Deque<List<Coordinate>> open = new ArrayDeque<>(List.of(equations));
    for (Value node : tree.list()) {
      checkpoint.run();
      node.require(!open.isEmpty(), "follows the end of its tree");
      List<Coordinate> known = open.pop();
      if (node.has("congruence")) {
        requireIncongruent(vectors, t, node.only(Set.of("congruence", "modulus")));
        continue;
      }
      if (node.has("farkas")) {
        LpCheck.requireInfeasible(
            new Model(-1, new Linear(Map.of()), Fraction.ZERO, variables, known),
            node.only(Set.of("farkas")).get("farkas"));
        continue;
      }
      Linear form = linear(node.only(Set.of("form", "atMost")).get("form").vector(h));
      Fraction bound = Fraction.of(node.get("atMost").integer());
      open.push(
          with(
              known,
              new Coordinate(
                  "a branch", form, Optional.of(bound.plus(Fraction.ONE)), Optional.empty())));
      open.push(
          with(known, new Coordinate("a branch", form, Optional.empty(), Optional.of(bound))));
    }
    tree.require(open.isEmpty(), "leaves a branch open");
  }

  /** Every integer combination of the vectors is a multiple of the modulus under the form. */
  private static void requireIncongruent(List<BigInteger[]> vectors, BigInteger[] t, Value leaf) {
    BigInteger q = leaf.get("modulus").positiveInteger();
    BigInteger[] y = leaf.get("congruence").vector(t.length);
    leaf.require(
        vectors.stream().allMatch(g -> isMultiple(Products.dot(y, g), q)),
        "does not vanish on every ray of its set");
    leaf.require(!isMultiple(Products.dot(y, t), q), "vanishes on the vector too");
  }

  private static boolean isMultiple(BigInteger x, BigInteger q) {
    return x.signum() == 0 || Integers.divides(q, x.abs());
  }

  private static List<Coordinate> with(List<Coordinate> known, Coordinate next) {
    return Stream.concat(known.stream(), Stream.of(next)).toList();
  }

  private static Linear linear(BigInteger[] row) {
    return new Linear(
        IntStream.range(0, row.length)
            .boxed()
            .collect(Collectors.toMap(j -> j, j -> Fraction.of(row[j]))));
  }
}
