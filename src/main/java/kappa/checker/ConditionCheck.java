package kappa.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import kappa.checker.kernel.Products;

/** The kind "condition": χ̄ by a pass over all bases, δ over all hyperplanes, Δ over all minors. */
final class ConditionCheck {
  private ConditionCheck() {}

  static List<String> check(Instance problem, Value claim, Value evidence, Runnable checkpoint) {
    claim.only(
        Set.of("chiBar", "deltaRows", "deltaColumns", "maxSubdeterminant", "lcmSubdeterminant"));
    evidence.only(claim.has("chiBar") ? Set.of("basis", "witness") : Set.of());
    List<String> established = new ArrayList<>();
    if (claim.has("chiBar")) {
      established.add(
          chiBar(Space.of(problem, checkpoint).withFullRank(), claim.get("chiBar"), evidence));
    }
    if (claim.has("deltaRows")) {
      established.add("the rows have " + delta(problem, claim.get("deltaRows"), checkpoint));
    }
    if (claim.has("deltaColumns")) {
      established.add(
          "the columns have " + delta(problem.transpose(), claim.get("deltaColumns"), checkpoint));
    }
    if (claim.has("maxSubdeterminant") || claim.has("lcmSubdeterminant")) {
      Measures minors = Minors.all(problem.entries(), problem.columns(), checkpoint);
      established.add(equality(claim.get("maxSubdeterminant"), "Δ", minors.kappaMax()));
      established.add(equality(claim.get("lcmSubdeterminant"), "Δ̇", minors.kappaLcm()));
    }
    claim.require(!established.isEmpty(), "is empty");
    return established;
  }

  private static String chiBar(Space space, Value stated, Value evidence) {
    stated.only(Set.of("lower", "upper"));
    Fraction lower = stated.get("lower").decimal().power(2);
    Fraction upper = stated.get("upper").decimal().power(2);
    int[] basis = evidence.get("basis").indices(space.n());
    evidence
        .get("basis")
        .require(basis.length == space.rank() && space.isIndependent(basis), "is no basis");
    BigInteger[] h = evidence.get("witness").vector(space.n());
    evidence.get("witness").require(space.isOrthogonalTo(h), "is not orthogonal to the space");
    BigInteger[] part = Integers.select(h, basis);
    Fraction reached =
        Integers.support(part).length == 0
            ? Fraction.ONE
            : new Fraction(Products.dot(h, h), Products.dot(part, part));
    stated.get("lower").require(!lower.exceeds(reached), "is not reached by the witness");
    stated.get("upper").require(!Fraction.ONE.exceeds(upper), "is below 1");

    // ‖A_B⁻¹A‖ < U just if U² A_B A_Bᵀ − A Aᵀ is positive definite.
    BigInteger[][] whole = Integers.gram(space.a());
    BigInteger[] weights = {upper.p(), upper.q().negate()};
    int[] rows = Integers.range(whole.length);
    Minors.forEachBasis(
        space,
        b -> {
          BigInteger[][] s = Integers.gram(Integers.select(space.a(), rows, b));
          Arrays.setAll(
              s,
              i -> Integers.combination(new BigInteger[][] {s[i], whole[i]}, rows.length, weights));
          stated
              .get("upper")
              .require(
                  Minors.isPositiveDefinite(s, space.checkpoint()), "is reached by a basis form");
        });
    return interval(stated, "χ̄");
  }

  private static String delta(Instance vectors, Value stated, Runnable checkpoint) {
    stated.only(Set.of("lower", "upper", "squared"));
    Fraction square = Angles.leastSquaredSine(vectors.integerRows(), vectors.columns(), checkpoint);
    String exact = equality(stated.get("squared"), "δ²", square);
    stated
        .get("lower")
        .require(!stated.get("lower").decimal().power(2).exceeds(square), "exceeds δ");
    stated
        .get("upper")
        .require(!square.exceeds(stated.get("upper").decimal().power(2)), "is below δ");
    return exact + " and " + interval(stated, "δ");
  }

  private static String interval(Value stated, String symbol) {
    return stated.get("lower").text() + " ≤ " + symbol + " ≤ " + stated.get("upper").text();
  }

  private static String equality(Value stated, String symbol, Fraction value) {
    stated.require(stated.positive().isEqualTo(value), "is false: " + symbol + " = " + value);
    return symbol + " = " + value;
  }
}
