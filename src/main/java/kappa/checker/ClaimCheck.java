package kappa.checker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The kind "claim": the checker evaluates the expression itself. */
final class ClaimCheck {
  private final Geometry geometry = new Geometry();
  private final Runnable checkpoint;

  private ClaimCheck(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  static List<String> check(Instance problem, Value claim, Value evidence, Runnable checkpoint) {
    claim.only(Set.of("verdict", "expression"));
    evidence.only(Set.of());
    Term term = Term.read(claim.get("expression"));
    Space w = Space.of(problem, checkpoint);
    Map<String, Operand> scope =
        Map.of(
            "W",
            new Operand(w),
            "A",
            Operand.list(problem.rows().stream().map(Operand::vector)),
            "n",
            Operand.of(w.n()),
            "m",
            Operand.of(w.rank()),
            "true",
            new Operand(true),
            "false",
            new Operand(false));
    String verdict = String.valueOf(new ClaimCheck(checkpoint).holds(term, scope));
    claim
        .get("verdict")
        .require(
            claim.get("verdict").text().equals(verdict), "is wrong: the expression is " + verdict);
    return List.of("it is " + verdict + " that " + term.show());
  }

  private boolean holds(Term term, Map<String, Operand> scope) {
    return value(term, scope).truth();
  }

  private Operand value(Term term, Map<String, Operand> scope) {
    checkpoint.run();
    if (term.leaf()) {
      return term.isName()
          ? Optional.ofNullable(scope.get(term.head()))
              .orElseThrow(() -> new Rejection("the expression does not bind " + term.head()))
          : Operand.of(new Value("", term.head()).fraction());
    }
    return switch (term.head()) {
      case "not" -> new Operand(!holds(term.part(0), scope));
      case "and" -> new Operand(holds(term.part(0), scope) && holds(term.part(1), scope));
      case "or" -> new Operand(holds(term.part(0), scope) || holds(term.part(1), scope));
      case "implies" -> new Operand(!holds(term.part(0), scope) || holds(term.part(1), scope));
      case "if" -> value(term.part(holds(term.part(0), scope) ? 1 : 2), scope);
      case "let" -> value(term.part(2), bind(scope, term.part(0), value(term.part(1), scope)));
      case "forall" ->
          new Operand(scopes(term, scope).allMatch(inner -> holds(term.part(2), inner)));
      case "exists" ->
          new Operand(scopes(term, scope).anyMatch(inner -> holds(term.part(2), inner)));
      case "for" -> Operand.list(generate(term, 1, scope));
      default -> apply(term.head(), term.parts().stream().map(part -> value(part, scope)).toList());
    };
  }

  private Operand apply(String head, List<Operand> operands) {
    if (head.equals("list")) {
      return Operand.list(operands.stream());
    }
    if (Arithmetic.OPERATOR.matcher(head).matches()) {
      return operands.size() == 1
          ? operands.get(0).map(Real.of(-1)::times)
          : Arithmetic.operate(head, operands.get(0), operands.get(1));
    }
    return (head + "/" + operands.size()).matches(Arithmetic.FUNCTIONS)
        ? Arithmetic.call(head, operands, checkpoint)
        : geometry.call(head, operands);
  }

  private Stream<Operand> generate(Term term, int k, Map<String, Operand> scope) {
    if (k == term.parts().size()) {
      return Stream.of(value(term.part(0), scope));
    }
    Term clause = term.part(k);
    if (clause.head().equals("if")) {
      return holds(clause.part(0), scope) ? generate(term, k + 1, scope) : Stream.empty();
    }
    return scopes(clause, scope).flatMap(inner -> generate(term, k + 1, inner));
  }

  /** The scope with a binder's name set to each entry of its domain in turn. */
  private Stream<Map<String, Operand>> scopes(Term binder, Map<String, Operand> scope) {
    return value(binder.part(1), scope).entries().stream()
        .map(entry -> bind(scope, binder.part(0), entry));
  }

  private static Map<String, Operand> bind(Map<String, Operand> scope, Term name, Operand value) {
    Map<String, Operand> inner = new HashMap<>(scope);
    inner.put(name.head(), value);
    return inner;
  }
}
