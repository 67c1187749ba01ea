package kappa.search;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.io.Problem;
import kappa.io.write.Certificate;
import kappa.io.write.Fields;

/**
 * Whether k·z is a nonnegative integer combination of at most h primitive circuits that conform to
 * z.
 *
 * @param terms the coefficient of each circuit in z, if it is
 * @param refuted the number of terms that is shown not to suffice, if any
 * @param trees the refutation of each set of that many rays, in lexicographic order
 */
public record Decision(
    Vector z,
    Optional<Map<Vector, Rational>> terms,
    OptionalInt refuted,
    List<List<Map<String, Object>>> trees) {
  /** With κ̇ as the denominator. */
  public Certificate certificate(Problem problem, BigInteger kappaLcm, int h) {
    return certificate(problem, claim(), List.of(this), kappaLcm, true, h);
  }

  /** The answer is the claim of the one decision, or lists those of all. */
  public static Certificate certificate(
      Problem problem,
      Map<String, Object> answer,
      List<Decision> decisions,
      BigInteger k,
      boolean isKappaLcm,
      int h) {
    Map<String, Object> claim = new LinkedHashMap<>(answer);
    claim.putAll(Fields.of("denominator", k, "maxTerms", h));
    claim.putAll(isKappaLcm ? Map.of("kappaLcm", k) : Map.of());
    return new Certificate(
        "decompose",
        problem,
        claim,
        Fields.of("refutations", decisions.stream().map(Decision::trees).toList()));
  }

  /** Its part of a claim. */
  public Map<String, Object> claim() {
    Map<String, Object> claim =
        Fields.of("vector", z, "verdict", terms.isPresent() ? "holds" : "fails");
    terms.ifPresent(
        all ->
            claim.put(
                "terms",
                all.entrySet().stream()
                    .map(
                        term -> Fields.of("coefficient", term.getValue(), "circuit", term.getKey()))
                    .toList()));
    if (terms.isPresent() && refuted.isPresent()) {
      claim.put("minimal", true);
    }
    return claim;
  }
}
