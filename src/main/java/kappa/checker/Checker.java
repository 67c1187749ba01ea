package kappa.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks a certificate of spec/certificate.md. */
public final class Checker {
  private Checker() {}

  /** A certificate's bytes, which may be gzipped. They are opened more than once. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /**
   * The verdict on a certificate.
   *
   * @param input the problem that the certificate must be about, if any
   * @param checkpoint runs during long work, and may throw to end it
   * @throws IOException if the bytes cannot be read; malformed ones are an invalid certificate
   */
  public static Verdict check(Bytes bytes, Optional<Instance> input, Runnable checkpoint)
      throws IOException {
    try {
      Document document = new Document(bytes);
      Value root = document.outline();
      Value format = root.get("format");
      format.require(format.text().equals("kappa-certificate"), "is not kappa-certificate");
      long version = root.get("version").number(0, Long.MAX_VALUE);
      Rejection.unless(version == 1, "format version " + version + " is unknown to this checker");
      root.only(Set.of("format", "version", "kind", "problem", "claim", "evidence"));

      Instance problem = Instance.read(root.get("problem"));
      input.ifPresent(problem::requireSpaceOf);
      String kind = root.get("kind").text();
      Value claim = root.get("claim");
      Value evidence = root.get("evidence");
      List<String> established =
          switch (kind) {
            case "imbalance" -> ImbalanceCheck.check(problem, claim, evidence, checkpoint);
            case "circuits" -> {
              input.ifPresent(problem::requireConditionsOf);
              yield ListCheck.check(problem, claim, evidence, document, checkpoint);
            }
            default -> throw root.get("kind").wrong("is unknown to this checker");
          };
      return new Verdict.Valid(kind, problem.describe(), established);
    } catch (Rejection e) {
      return new Verdict.Invalid(String.valueOf(e.getMessage()));
    }
  }

  /** The evidence names a method of completeness just if the claim needs one. */
  static void requireCompleteness(Value evidence, boolean needed) {
    if (needed) {
      Value method = evidence.get("completeness");
      method.require(method.text().equals("exhaustive"), "is no method that this checker knows");
    } else {
      evidence.require(!evidence.has("completeness"), "has a completeness that nothing claims");
    }
  }
}
