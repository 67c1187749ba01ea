package kappa.checker;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappa.checker.kernel.Divisibility;

/**
 * Upper bounds on the measures from the structure of a space: those of some patterns u, such that
 * every circuit's entries are, up to signs and a common factor, entries of one of them.
 *
 * @param anchored whether the entries of each pattern divide one another
 */
record Ceiling(Measures measures, boolean anchored) {

  /** If κ(DW) = 1, the entries of a circuit are in proportion to the 1/d_j. */
  static Ceiling ofBalanced(Space space, Value evidence) {
    List<Value> scaling = evidence.get("scaling").list(space.n());
    BigInteger[] d = scaling.stream().map(Value::positiveInteger).toArray(BigInteger[]::new);
    Decomposition.checkBalanced(
        space,
        Arrays.stream(d).map(Fraction::of).toArray(Fraction[]::new),
        evidence.get("decomposition"));
    Measures measures = new Measures(true, false);
    boolean chains = true;
    for (int[] component : space.form().components()) {
      BigInteger lcm =
          IntStream.of(component).mapToObj(j -> d[j]).reduce(BigInteger.ONE, Divisibility::lcm);
      BigInteger[] u =
          IntStream.of(component)
              .mapToObj(j -> new Fraction(lcm, d[j]).integer().orElseThrow())
              .sorted()
              .toArray(BigInteger[]::new);
      measures.include(u);
      chains &= IntStream.range(1, u.length).allMatch(k -> Integers.divides(u[k - 1], u[k]));
    }
    return new Ceiling(measures, chains);
  }

  /** Theorem 3.10, which holds for the row span too since κ̇ is self-dual. */
  static Ceiling ofSmallColumns(Instance problem, Value method) {
    for (BigInteger[] column : Integers.transpose(problem.integerRows(), problem.columns())) {
      method.require(
          !Fraction.of(Integers.oneNorm(column)).exceeds(Fraction.of(BigInteger.TWO)),
          "does not apply: a column has absolute sum above 2");
    }
    Measures measures = new Measures(true, false);
    measures.include(new BigInteger[] {BigInteger.ONE, BigInteger.TWO});
    return new Ceiling(measures, true);
  }
}
