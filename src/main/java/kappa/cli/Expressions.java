package kappa.cli;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kappa.claim.ClaimError;

/** Errors in a user's expression, shown with a mark under their column. */
final class Expressions {
  private static final int CONTEXT = 50;

  private Expressions() {}

  /** Runs the step, or complains and gives status 2. */
  static int guard(Console console, String text, IntSupplier step) {
    try {
      return step.getAsInt();
    } catch (ClaimError e) {
      List<String> cells =
          Pattern.compile("\\X")
              .matcher(text.replaceAll("\\s", " "))
              .results()
              .map(MatchResult::group)
              .toList();
      int at = Math.min(e.column - 1, cells.size());
      int from = Math.max(0, at - CONTEXT);
      console.complain("expression, column " + e.column + ": " + e.getMessage());
      console.complain(
          "  " + String.join("", cells.subList(from, Math.min(cells.size(), at + CONTEXT))));
      console.complain("  " + " ".repeat(at - from) + "^");
      return Exit.BAD_INPUT;
    }
  }
}
