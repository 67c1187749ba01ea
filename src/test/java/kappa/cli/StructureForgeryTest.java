package kappa.cli;

import static kappa.cli.Certified.assertRejected;
import static kappa.cli.Certified.by;

import com.fasterxml.jackson.databind.node.ObjectNode;
import kappa.exact.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each forgery of a tu, rescale, condition, represent or graver certificate fails for its reason.
 */
class StructureForgeryTest {
  private static final Matrix APPENDIX =
      Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10});
  private static final Matrix TRIANGLE = Matrix.of(new long[][] {{1, 1, 0}, {0, 1, 1}, {1, 0, 1}});
  private static final Matrix R12 =
      Matrix.of(
          new long[][] {
            {1, 0, 1, 1, 0, 0}, {0, 1, 1, 1, 0, 0}, {1, 0, 1, 0, 1, 1},
            {0, -1, 0, -1, 1, 1}, {1, 0, 1, 0, 1, 0}, {0, -1, 0, -1, 0, 1}
          });

  private static ObjectNode certificate(String name) {
    return switch (name) {
      case "tree" -> by(R12, "tu");
      case "leaf" -> by(Matrix.of(new long[][] {{1, 1}, {0, 1}}), "tu");
      case "minor" -> by(TRIANGLE, "tu");
      case "bounds" -> by(APPENDIX, "rescale", "--approximate");
      case "balanced" -> by(Matrix.of(new long[] {1, 2, 3}), "rescale");
      case "dyadic" -> by(Matrix.of(new long[] {1, 2, 4}), "represent");
      case "graver" -> by(Matrix.of(new long[] {1, 2, 3}), "graver");
      default -> by(APPENDIX, name);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tree      | /evidence/decomposition/3            |                           | every part
          tree      | /evidence/decomposition/0            |                           | no product
          tree      | /evidence/decomposition/0            | {"step":"r10"}            | not 5×5
          tree      | /evidence/decomposition/0            | {"step":"obvious"}        | no step
          tree      | /evidence/decomposition/0            | {"step":"pivot","row":1,"column":2} | entry ±1
          tree      | /evidence/decomposition/1/sign       | 0                         | 1 or -1
          tree      | /evidence/decomposition/1/rows       | [1,1]                     | repeats
          tree      | /evidence/decomposition/1            | {"step":"sum","order":1,"rows":[1],"columns":[]} | ranks
          tree      | /problem/matrix/0/0                  | "1/2"                     | integer
          leaf      | /evidence/decomposition/0/tree/1     | [1,1]                     | cycle
          leaf      | /evidence/decomposition/0/nontree/0  | [1,1]                     | other paths
          leaf      | /evidence/decomposition/0/nontree/0  | [1,4]                     | 1 to 3
          leaf      | /problem/matrix/1/0                  | "-1"                      | other paths
          leaf      | /evidence/decomposition              | []                        | every part
          minor     | /claim/determinant                   | "-2"                      | it is 2
          minor     | /claim/rows                          | [1,2]                     | not square
          minor     | /claim/rows                          | [1,1,2]                   | repeats
          minor     | /claim/totallyUnimodular             | true                      | unknown field
          minor     | /claim | {"totallyUnimodular":false,"rows":[1,2],"columns":[1,2],"determinant":"1"} | 0 or ±1
          minor     | /claim | {"totallyUnimodular":false,"rows":[],"columns":[],"determinant":"1"} | 0 or ±1
          rescale   | /claim/kappaStar/root                | 3                         | cycle's mean
          rescale   | /claim/kappaStar/root                | 2000000000                | 1 to 4
          rescale   | /claim/cycle                         | [1,3]                     | misses an end
          rescale   | /claim/balanced                      | true                      | does not follow
          rescale   | /claim/optimalScaling/1/radicand     | "2"                       | above κ*
          rescale   | /claim/optimalScaling/1/root         | 3                         | does not divide
          rescale   | /claim/scaling/0                     | "-143"                    | positive
          rescale   | /claim/scaling/0                     | "100"                     | exceeded
          rescale   | /claim/tolerance                     | "1/1000000"               | tolerance
          rescale   | /claim/kappa                         | "2"                       | exceeded
          rescale   | /evidence/arcs/0                     | ["34","19","-13","-13"]   | not an elementary
          rescale   | /evidence/witnesses                  | []                        | no witness
          rescale   | /evidence/completeness               | "paths"                   | no method
          bounds    | /claim/exact                         | true                      | unknown field
          bounds    | /claim/kappaAtLeast                  | "3"                       | no witness
          bounds    | /claim/kappaAtLeast                  | "2"                       | exceeded
          bounds    | /claim/kappaStarAtLeast/root         | 2                         | cycle's mean
          balanced  | /claim/optimalScaling/0/radicand     | "2"                       | other paths
          balanced  | /claim/optimalScaling/0/radicand     | "12"                      | other paths
          balanced  | /claim/balanced                      | false                     | does not follow
          condition | /claim/chiBar/upper                  | "3.7479"                  | basis form
          condition | /claim/chiBar/lower                  | "3.748"                   | witness
          condition | /claim/chiBar/lower                  | "-4"                      | decimal
          condition | /claim/deltaRows/upper               | "0.316"                   | below δ
          condition | /claim/deltaColumns/lower            | "0.065"                   | exceeds δ
          condition | /claim/lcmSubdeterminant             | "5850"                    | 11700
          condition | /claim/maxSubdeterminant             |                           | missing
          condition | /evidence/basis                      | [2]                       | no basis
          condition | /evidence/witness                    | ["100","0","1","0"]       | orthogonal
          represent | /claim/vertices/0/shift/0            | "1"                       | polyhedron
          represent | /claim/vertices/0 | {"shift":["0","0","0","0"],"numerators":["0","0","0","0"],"denominator":"5850"} | lowest terms
          represent | /claim/vertices/0 | {"shift":["1","1","1","1"],"numerators":["11","12","2","-11"],"denominator":"2"} | polyhedron
          represent | /claim/vertices/0 | {"shift":["9","9","9","9"],"numerators":["27","28","18","5"],"denominator":"2"} | no vertex
          represent | /claim/dualAnchored                  | true                      | must be false
          represent | /evidence/dualWitness                | ["1","3","4","3"]         | no primitive circuit
          represent | /claim/scaledBasisForm/0             | ["13","0","25","9"]       | no basis
          represent | /claim/scaledBasisForm/0             | ["1","3","4","3"]         | not
          represent | /claim/dividesPower                  | false                     | is false
          represent | /claim/inverses/denominator          | "11700"                   | is false
          represent | /claim/inverses | {"denominator":"5850","exists":true,"matrix":[["1","3","4","3"],["0","13","9","10"]]} | 1/5850
          dyadic    | /claim/integerBasisForm              | [["-1","-2","-4"]]        | identity
          dyadic    | /claim/integerBasisForm              | [["1","2","2"]]           | no basis
          dyadic    | /claim/inverses/denominator          | "2"                       | 1/2
          graver    | /claim/size                          | 4                         | length
          graver    | /evidence/vectors/1                  | ["2","-4","2"]            | g₁
          graver    | /evidence/vectors/1                  | ["1","1","1"]             | not in the lattice
          graver    | /evidence/vectors/1                  | ["0","0","0"]             | zero
          graver    | /evidence/vectors/1                  | ["0","-3","2"]            | repeats
          graver    | /evidence/vectors/1                  | ["2","1","-1"]            | not in the lattice
          graver    | /evidence/vectors/3                  | ["-1","-1","1"]           | repeats
          graver    | /evidence/order                      | [1,2]                     | 2 entries
          graver    | /problem/signs                       | [2,1,2]                   | breaks a sign
          graver    | /problem/upper                       | ["2",null,null]           | breaks a sign
          graver    | /problem/upper                       | ["-2",null,null]          | excludes 0
          graver    | /problem/relations                   | [1]                       | no relations
          graver    | /problem/space                       | "lattice"                 | not in the lattice
          rescale   | /problem/space                       | "lattice"                 | no lattice
          """)
  void oneField(String name, String pointer, String json, String reason) {
    assertRejected(Certified.with(certificate(name), pointer, json == null ? "" : json), reason);
  }

  @Test
  void aReducibleVectorAndAMissingOne() {
    ObjectNode list =
        Certified.with(
            certificate("graver"),
            "/claim",
            "{\"size\":6,\"maxOneNorm\":\"6\",\"maxEntry\":\"3\"}");
    list.withArray("/evidence/vectors").addArray().add("2").add("2").add("-2");
    assertRejected(list, "vectors[6] is not minimal");
    assertRejected(
        Certified.with(Certified.with(list, "/evidence/vectors/1", ""), "/claim/size", "5"),
        "lacks");
  }

  @Test
  void aThreeSumWithTheWrongSign() {
    ObjectNode tree = certificate("tree");
    int sign = tree.at("/evidence/decomposition/1/sign").asInt();
    assertRejected(
        Certified.with(tree, "/evidence/decomposition/1/sign", String.valueOf(-sign)),
        "other paths");
  }

  @Test
  void aMatrixThatOnlyLooksLikeR10() {
    long[][] unsigned = {
      {1, 1, 0, 0, 1}, {1, 1, 1, 0, 0}, {0, 1, 1, 1, 0}, {0, 0, 1, 1, 1}, {1, 0, 0, 1, 1}
    };
    ObjectNode forged =
        Certified.with(by(Matrix.of(unsigned), "tu"), "/claim", "{\"totallyUnimodular\":true}");
    assertRejected(
        Certified.with(forged, "/evidence/decomposition", "[{\"step\":\"r10\"}]"), "not totally");
  }

  @Test
  void theorem310OnAMatrixWithLongerColumns() {
    ObjectNode forged =
        Certified.with(
            by(Matrix.of(new long[] {1, 2, 4}), "imbalance"),
            "/claim",
            "{\"kappa\":\"2\",\"exact\":true}");
    String evidence = "{\"completeness\":\"columns\",\"witnesses\":[[\"2\",\"-1\",\"0\"]]}";
    assertRejected(Certified.with(forged, "/evidence", evidence), "sum above 2");
  }
}
