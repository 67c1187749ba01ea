package kappa.cli;

import static kappa.cli.Certified.assertInvalid;
import static kappa.cli.Certified.assertValid;
import static kappa.cli.Certified.by;
import static kappa.cli.Certified.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.scaling.tu.RegularMatrices;
import kappa.space.Matrices;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/**
 * For tu, rescale, condition, represent and graver: true certificates pass, and forged ones fail.
 */
class StructureCertificateProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.mixed();
  }

  @Provide
  Arbitrary<Matrix> modest() {
    return Matrices.modest(2, 4);
  }

  @Property(seed = "1", tries = 150)
  void aTreeFitsItsMatrixAndNoSpoiledOne(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 30) int rows) {
    RegularMatrices matrices = new RegularMatrices(seed);
    long[][] a = matrices.sums(rows, 3 * rows / 2, 5);
    ObjectNode tree = by(Matrix.of(a), "tu");
    assertTrue(tree.at("/claim/totallyUnimodular").asBoolean());
    assertValid(tree);
    ObjectNode other = by(Matrix.of(matrices.spoiled(a)), "tu");
    assertValid(other);
    if (!other.at("/claim/totallyUnimodular").asBoolean()) {
      assertInvalid(with(tree, "/problem", other.get("problem").toString()));
      assertInvalid(with(other, "/problem", tree.get("problem").toString()));
    }
  }

  @Property(seed = "2", tries = 200)
  void eitherAnswerOnAnyMatrix(@ForAll("matrices") Matrix a, @ForAll long seed) {
    assertValid(by(a, "tu"));
    assertValid(by(Matrix.of(new RegularMatrices(seed).wellSigned(7, 8)), "tu"));
  }

  @Property(seed = "3", tries = 150)
  void rescalings(@ForAll("matrices") Matrix a, @ForAll boolean span) {
    ObjectNode exact = by(a, "rescale", "--span=" + span);
    assertChecked(exact, "kappaStar/radicand", "kappa", "rescaledKappa");
    ObjectNode bounds = by(a, "rescale", "--approximate", "--span=" + span);
    assertValid(bounds);
    JsonNode lower = bounds.at("/claim/kappaStarAtLeast");
    if (!lower.isMissingNode() && !lower.equals(exact.at("/claim/kappaStar"))) {
      // A true cycle that is not the best one.
      ObjectNode forged = with(exact, "/claim/kappaStar", lower.toString());
      forged = with(forged, "/claim/cycle", bounds.at("/claim/cycle").toString());
      forged = with(forged, "/evidence/arcs", bounds.at("/evidence/arcs").toString());
      assertInvalid(with(forged, "/claim/tolerance", "\"1" + "0".repeat(400) + "\""));
    }
  }

  @Property(seed = "4", tries = 100)
  void conditionNumbers(@ForAll("matrices") Matrix a, @ForAll boolean span) {
    ObjectNode certificate = by(a, "condition", "--span=" + span);
    assertChecked(certificate, "deltaRows/squared", "deltaColumns/squared");
    if (a.isIntegral()) {
      assertChecked(certificate, "maxSubdeterminant", "lcmSubdeterminant");
    }
    JsonNode chiBar = certificate.at("/claim/chiBar");
    if (!chiBar.get("lower").equals(chiBar.get("upper"))) {
      assertInvalid(with(certificate, "/claim/chiBar/lower", chiBar.get("upper").toString()));
      assertInvalid(with(certificate, "/claim/chiBar/upper", chiBar.get("lower").toString()));
    }
  }

  @Property(seed = "5", tries = 100)
  void representations(@ForAll("modest") Matrix a) {
    ObjectNode certificate = by(a, "represent", "--decide");
    assertChecked(certificate, "kappaLcm", "lcmSubdeterminant");
    ObjectNode denied =
        with(with(certificate, "/claim/inverses/exists", "false"), "/claim/inverses/matrix", "");
    if (!denied.equals(certificate)) {
      assertInvalid(denied);
    }
    int vertices = certificate.at("/claim/vertices").size();
    if (vertices > 0) {
      assertInvalid(with(certificate, "/claim/vertices/" + (vertices - 1), ""));
    }
  }

  @Property(seed = "6", tries = 200)
  void graverBases(@ForAll("modest") Matrix a, @ForAll boolean span, @ForAll Random random) {
    ObjectNode certificate = by(a, "graver", "--span=" + span);
    assertChecked(certificate, "maxOneNorm", "maxEntry");
    int size = certificate.at("/claim/size").asInt();
    if (size > 0) {
      ObjectNode dropped = with(certificate, "/evidence/vectors/" + random.nextInt(size), "");
      assertInvalid(with(dropped, "/claim/size", String.valueOf(size - 1)));
    }
  }

  @Property(seed = "7", tries = 40)
  void imbalancesFromStructure(@ForAll long seed, @ForAll boolean bidirected) {
    Random random = new Random(seed);
    List<Vector> columns = new ArrayList<>();
    Matrix regular = Matrix.of(new RegularMatrices(seed).sums(6, 21, 4));
    for (int j = 0; j < 21; j++) {
      long[] ends = new long[6];
      ends[random.nextInt(6)]++;
      ends[random.nextInt(6)] += random.nextBoolean() ? 1 : -1;
      columns.add(
          bidirected
              ? Vector.of(ends)
              : regular.column(j).scale(Rational.of(1 << random.nextInt(4))));
    }
    Matrix a = Matrix.ofRows(6, columns).transpose();
    ObjectNode certificate = by(a, "imbalance");
    assertFalse(certificate.get("claim").has("circuits"));
    assertChecked(certificate, "kappa", "kappaMax", "kappaLcm");
    assertEquals(
        with(by(a, "imbalance", "--count"), "/claim/circuits", "").get("claim"),
        certificate.get("claim"));
    if (!certificate.at("/claim/kappa").asText().equals("1")) {
      ObjectNode modest = with(certificate, "/claim", "{\"kappa\":\"1\",\"exact\":true}");
      assertInvalid(with(modest, "/evidence/witnesses", "[]"));
    }
  }

  /** It is valid, and no longer when one of these numbers of the claim is raised a little. */
  private static void assertChecked(ObjectNode certificate, String... keys) {
    assertValid(certificate);
    for (String key : keys) {
      String[] parts = certificate.at("/claim/" + key).asText().split("/", -1);
      parts[0] = new BigInteger(parts[0]).add(BigInteger.ONE).toString();
      assertInvalid(with(certificate, "/claim/" + key, '"' + String.join("/", parts) + '"'));
    }
  }
}
