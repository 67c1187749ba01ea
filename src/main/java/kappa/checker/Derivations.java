package kappa.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The constraints of a VIPR proof. Each holds at every feasible point that meets its assumptions
 * and, once a cutoff is used, is no worse than that.
 */
final class Derivations {
  private final ViprWords in;
  private final Set<Integer> integers;
  private final List<Fact> facts = new ArrayList<>();

  /** A constraint's inequalities by side: 1 for ≤, and −1 for ≥. */
  private record Fact(Map<Integer, Halfspace> sides, Set<Integer> assumptions) {}

  Derivations(ViprWords in, Set<Integer> integers) {
    this.in = in;
    this.integers = integers;
  }

  void given(Coordinate constraint) {
    facts.add(new Fact(sides(constraint), Set.of()));
  }

  /** Reads the reason for a constraint, and adds that. A known solution allows the cutoff. */
  void derive(Coordinate constraint, Optional<Halfspace> cutoff) throws IOException {
    Map<Integer, Halfspace> goal = sides(constraint);
    Set<Integer> assumptions = new HashSet<>();
    in.oneOf("{");
    boolean follows =
        switch (in.oneOf("asm", "lin", "rnd", "uns", "sol")) {
          case "asm" -> assumptions.add(facts.size());
          case "lin" -> implies(combination(assumptions), goal.values());
          case "rnd" ->
              implies(
                  combination(assumptions).stream()
                      .filter(half -> half.g().isIntegralOn(integers))
                      .map(Halfspace::rounded)
                      .toList(),
                  goal.values());
          case "uns" -> isSplit(branch(goal, assumptions), branch(goal, assumptions));
          default -> implies(cutoff.stream().toList(), goal.values());
        };
    in.require(follows, constraint.name() + " does not follow from its reason");
    in.oneOf("}");
    facts.add(new Fact(goal, assumptions));
  }

  /** Whether some constraint without assumptions implies the goal. */
  boolean proves(Halfspace goal) {
    return facts.stream()
        .anyMatch(
            fact -> fact.assumptions.isEmpty() && implies(fact.sides.values(), List.of(goal)));
  }

  /** The sum, as ≤ and as ≥, as far as the signs of its multipliers allow each. */
  private List<Halfspace> combination(Set<Integer> assumptions) throws IOException {
    in.require(
        !in.peek().matches("weak|incomplete"),
        "the derivation is not complete; viprcomp completes it");
    Map<Integer, Fraction> multipliers = in.sparse(facts.size()).terms();
    multipliers.keySet().forEach(k -> assumptions.addAll(facts.get(k).assumptions));
    List<Halfspace> sums = new ArrayList<>();
    for (int side : List.of(-1, 1)) {
      List<Halfspace> parts = new ArrayList<>();
      multipliers.forEach(
          (k, value) ->
              Optional.ofNullable(facts.get(k).sides.get(side * value.signum()))
                  .ifPresent(parts::add));
      if (parts.size() == multipliers.size()) {
        sums.add(
            Halfspace.sum(
                parts,
                multipliers.values().stream().map(value -> value.times(value.signum())).toList()));
      }
    }
    return sums;
  }

  /** Reads a constraint that implies the goal, and the assumption that it is to be freed of. */
  private Halfspace branch(Map<Integer, Halfspace> goal, Set<Integer> assumptions)
      throws IOException {
    Fact fact = facts.get(in.index(facts.size()));
    int assumed = in.index(facts.size());
    in.require(
        implies(fact.sides.values(), goal.values()), "a branch does not imply the constraint");
    in.require(facts.get(assumed).sides.size() == 1, "a branch rests on an equation");
    fact.assumptions.stream().filter(k -> k != assumed).forEach(assumptions::add);
    return facts.get(assumed).sides.values().iterator().next();
  }

  /** Whether each integer point that fails the one meets the other. */
  private boolean isSplit(Halfspace one, Halfspace other) {
    Halfspace beyond = Halfspace.of(one.g(), -1, one.rounded().h().plus(Fraction.ONE));
    return one.g().isIntegralOn(integers) && beyond.implies(other);
  }

  private static boolean implies(Collection<Halfspace> known, Collection<Halfspace> goals) {
    return goals.stream().allMatch(goal -> known.stream().anyMatch(half -> half.implies(goal)));
  }

  private static Map<Integer, Halfspace> sides(Coordinate constraint) {
    Map<Integer, Halfspace> sides = new HashMap<>();
    List.of(-1, 1)
        .forEach(side -> constraint.halfspace(side).ifPresent(half -> sides.put(side, half)));
    return sides;
  }
}
