package kappa.claim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kappa.io.Problem;
import kappa.io.write.Certificate;
import kappa.io.write.Fields;
import kappa.space.Effort;
import kappa.space.Subspace;
import kappa.space.search.Budget;

/**
 * A claim about a space. Its methods throw {@link ClaimError} for an expression that has no truth
 * value.
 */
public final class Claim {
  private static final int SHOWN = 200;

  private final String text;
  private final Node root;

  /**
   * How a claim fell.
   *
   * @param reasons the values that decided it, in words
   */
  public record Decision(boolean holds, List<String> reasons, Certificate certificate) {}

  public Claim(String text) {
    this.text = text;
    root = Parser.parse(text);
    Evaluation.requireBound(root, Set.of());
  }

  public boolean holds(Problem problem, Effort effort) {
    return new Evaluation(problem, new Budget(effort)).holds(root);
  }

  public Decision decide(Problem problem, Effort effort) {
    Evaluation evaluation = new Evaluation(problem, new Budget(effort));
    boolean holds = evaluation.holds(root);
    Certificate certificate =
        new Certificate(
            "claim",
            problem,
            Fields.of("verdict", String.valueOf(holds), "expression", root.tree()),
            Map.of());
    return new Decision(holds, reasons(root, evaluation).distinct().toList(), certificate);
  }

  /** Follows the parts that were evaluated, down to the sides of the relations. */
  private Stream<String> reasons(Node node, Evaluation evaluation) {
    String head = node.leaf() ? "" : node.head();
    if (Parser.RELATIONS.contains(head)) {
      return node.parts().stream()
          .flatMap(side -> line(text.substring(side.start(), side.end()), evaluation.value(side)))
          .toList()
          .stream();
    }
    if (head.matches("forall|exists|let")) {
      Optional<?> chosen =
          head.equals("let")
              ? Optional.of(evaluation.value(node.part(1)))
              : evaluation.first(node, head.equals("exists"));
      return chosen.stream()
          .flatMap(
              entry ->
                  Stream.concat(
                      line(node.part(0).head(), entry),
                      evaluation
                          .with(
                              node.part(0), entry, () -> reasons(node.part(2), evaluation).toList())
                          .stream()));
    }
    if (!head.matches("not|and|or|implies|iff")) {
      return Stream.empty();
    }
    boolean both =
        head.equals("iff")
            || (!head.equals("not") && evaluation.holds(node.part(0)) != head.equals("or"));
    return node.parts().stream().limit(both ? 2 : 1).flatMap(part -> reasons(part, evaluation));
  }

  private static Stream<String> line(String name, Object value) {
    String shown = value.toString();
    return value instanceof Subspace || shown.equals(name.strip())
        ? Stream.empty()
        : Stream.of(
            name + " = " + (shown.length() > SHOWN ? shown.substring(0, SHOWN) + "…" : shown));
  }
}
