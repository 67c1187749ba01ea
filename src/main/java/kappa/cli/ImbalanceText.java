package kappa.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kappa.io.Problem;

/** The claim of {@code imbalance} and its witnesses, for a person to read. */
record ImbalanceText(Problem problem, Map<String, Object> claim, Map<String, Object> witnesses) {
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    String space =
        "%s of a %d×%d matrix"
            .formatted(
                problem.span() ? "Row span" : "Kernel",
                problem.matrix().rows(),
                problem.matrix().columns());
    Object count = claim.get("circuits");
    lines.add(
        space
            + (claim.containsKey("rank") ? " of rank " + claim.get("rank") : "")
            + (count == null ? "" : ": " + count + (count.equals(1L) ? " circuit" : " circuits")));
    if (Boolean.FALSE.equals(claim.get("exact"))) {
      lines.add("The time limit came first: ≥, ≤ and 'multiple of' mark certified bounds.");
    } else if (count == null) {
      lines.add(
          "Its structure gives the measures without enumeration; --count counts the circuits.");
    }
    measure(lines, "κ", "kappa");
    measure(lines, "κ̄", "kappaMax");
    if (claim.get("kappaLcm") instanceof BigInteger lcm) {
      lines.add("κ̇ = " + Numerals.factored(lcm));
    } else if (claim.get("kappaLcmMultipleOf") instanceof BigInteger divisor) {
      lines.add("κ̇ is a multiple of " + Numerals.factored(divisor));
    }
    if (witnesses.get("kappaLcm") instanceof List<?> circuits) {
      for (Object g : circuits.subList(0, Math.min(circuits.size(), Numerals.SHOWN_PRIMES))) {
        lines.add("    from " + Numerals.of(g));
      }
      if (circuits.size() > Numerals.SHOWN_PRIMES) {
        lines.add("    and " + (circuits.size() - Numerals.SHOWN_PRIMES) + " more; see --json");
      }
    }
    if (claim.get("anchored") instanceof Boolean anchored) {
      lines.add(
          anchored
              ? "Anchored: every circuit has an entry ±1"
              : "Not anchored: " + Numerals.of(witnesses.get("anchored")) + " has no entry ±1");
    }
    table(lines, "kappaPairs", "κ_ij, in row i and column j:");
    table(lines, "kappaPairsAtLeast", "Lower bounds on κ_ij, in row i and column j:");
    return lines;
  }

  private void measure(List<String> lines, String symbol, String key) {
    boolean exact = claim.containsKey(key);
    String lower = Numerals.of(claim.get(exact ? key : key + "AtLeast"));
    lines.add(symbol + (exact ? " = " : " ≥ ") + lower);
    if (witnesses.containsKey(key)) {
      lines.add("    attained by " + Numerals.of(witnesses.get(key)));
    }
    if (!exact) {
      lines.add(symbol + " ≤ " + Numerals.of(claim.get(key + "AtMost")));
    }
  }

  private void table(List<String> lines, String key, String title) {
    if (!(claim.get(key) instanceof List<?> rows)) {
      return;
    }
    List<List<String>> cells = new ArrayList<>();
    int width = 0;
    for (Object row : rows) {
      List<String> texts = new ArrayList<>();
      for (Object cell : (List<?>) row) {
        String text = ((Optional<?>) cell).map(Numerals::of).orElse("-");
        width = Math.max(width, text.length());
        texts.add(text);
      }
      cells.add(texts);
    }
    lines.add(title);
    for (List<String> texts : cells) {
      StringBuilder line = new StringBuilder("  ");
      for (String text : texts) {
        line.append(" ".repeat(width + 2 - text.length())).append(text);
      }
      lines.add(line.toString());
    }
  }
}
