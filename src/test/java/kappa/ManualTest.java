package kappa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kappa.checker.Checker;
import kappa.checker.Verdict;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.measure.Imbalances;
import kappa.space.Circuits;
import kappa.space.Decompositions;
import kappa.space.Subspace;
import org.junit.jupiter.api.Test;

/** The manual's examples are true. */
class ManualTest {
  @Test
  void theLibraryExample() throws IOException {
    Matrix a = Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10});
    Subspace w = Subspace.kernelOf(a);

    Imbalances measures = Imbalances.of(w);
    assertEquals(Rational.of(25, 9), measures.kappa());
    assertEquals(Vector.of(25, 9, -13, 0), measures.kappaWitness().orElseThrow());
    assertEquals(measures.kappaLcm(), Imbalances.of(w.dual()).kappaLcm());

    assertEquals(List.of(Vector.of(25, 9, -13)), Circuits.of(w.restrict(0, 1, 2)));
    assertEquals(2, Decompositions.maximal(w, Vector.of(34, 19, -13, -13)).size());

    String source = Files.readString(Path.of("src/test/java/kappa/ManualTest.java"));
    assertTrue(source.replaceAll("(?m)^ +", "").contains(block("docs/library.md", "java")));
  }

  @Test
  void theCertificateInTheSpecification() throws IOException {
    byte[] bytes = block("spec/certificate.md", "json").getBytes(StandardCharsets.UTF_8);
    assertInstanceOf(
        Verdict.Valid.class,
        Checker.check(() -> new ByteArrayInputStream(bytes), Optional.empty(), () -> {}));
  }

  private static String block(String page, String language) throws IOException {
    return Files.readString(Path.of(page)).split("```" + language + "\n")[1].split("```")[0];
  }
}
