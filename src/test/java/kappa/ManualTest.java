package kappa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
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
import kappa.lattice.Box;
import kappa.lattice.FractionalVertex;
import kappa.lattice.Graver;
import kappa.lattice.Lattice;
import kappa.lattice.Representations;
import kappa.lp.BlackBox;
import kappa.lp.Nearness;
import kappa.lp.Outcome;
import kappa.lp.Polyhedron;
import kappa.lp.Program;
import kappa.lp.Proximity;
import kappa.lp.Simplex;
import kappa.lp.Walk;
import kappa.measure.ChiBar;
import kappa.measure.Delta;
import kappa.measure.Imbalances;
import kappa.measure.Subdeterminants;
import kappa.scaling.Balancing;
import kappa.scaling.Rescaling;
import kappa.scaling.Root;
import kappa.scaling.tu.Step;
import kappa.scaling.tu.TotalUnimodularity;
import kappa.space.Circuits;
import kappa.space.Decompositions;
import kappa.space.Effort;
import kappa.space.Subspace;
import org.junit.jupiter.api.Test;

/** The manual's examples are true. */
class ManualTest {
  @Test
  void imbalance() throws IOException {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10}));
    Imbalances measures = Imbalances.of(w);
    assertEquals(Rational.of(25, 9), measures.kappa());
    assertEquals(Vector.of(25, 9, -13, 0), measures.kappaWitness().orElseThrow());
    assertEquals(measures.kappaLcm(), Imbalances.of(w.dual()).kappaLcm());

    assertShownOn("imbalance");
  }

  @Test
  void circuits() throws IOException {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10}));
    assertEquals(List.of(Vector.of(25, 9, -13)), Circuits.of(w.restrict(0, 1, 2)));
    assertEquals(2, Decompositions.maximal(w, Vector.of(34, 19, -13, -13)).size());

    assertShownOn("circuits");
  }

  @Test
  void tu() throws IOException {
    Matrix triangle = Matrix.of(new long[][] {{1, 1, 0}, {0, 1, 1}, {1, 0, 1}});
    assertEquals(3, TotalUnimodularity.of(triangle).violatingRows().length);
    TotalUnimodularity path = TotalUnimodularity.of(triangle.selectRows(0, 1));
    assertInstanceOf(Step.Network.class, path.decomposition().get(0));

    assertShownOn("tu");
  }

  @Test
  void rescale() throws IOException {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10}));
    Rescaling best = Rescaling.optimal(w);
    assertEquals(Root.of(Rational.of(250, 81), 2), best.kappaStar());
    Vector d = best.scaling(Rational.of(1, 1000));
    assertEquals(best.rescaledWeight(d), Imbalances.of(w.rescale(d)).kappa());
    assertTrue(Balancing.of(w.restrict(0, 1, 2)).holds());

    assertShownOn("rescale");
  }

  @Test
  void condition() throws IOException {
    Matrix a = Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10});
    Subspace w = Subspace.kernelOf(a);
    assertEquals("[3.747, 3.748]", ChiBar.of(w, 4).enclosure().toString());
    assertEquals(Rational.of(81, 19402), Delta.of(a.transpose()).squared());
    assertEquals(BigInteger.valueOf(25), Subdeterminants.of(a).max());
    assertEquals(Vector.of(9, 10, 0, -13), w.lift(Vector.of(9, 0), 0, 2));
    assertArrayEquals(new int[] {2, 1}, w.locallyMaximalBasisForm(Rational.ONE).basis());

    assertShownOn("condition");
  }

  @Test
  void represent() throws IOException {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10}));
    Effort effort = Effort.unlimited();
    assertTrue(Representations.integerBasisForm(w).isEmpty());
    assertTrue(Representations.withInversesOver(w, BigInteger.valueOf(5850), effort).isEmpty());
    assertEquals(4, FractionalVertex.attainingKappaLcm(w, effort).size());

    assertShownOn("represent");
  }

  @Test
  void graver() throws IOException {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 2, 3}));
    assertEquals(BigInteger.valueOf(5), Graver.of(w).oneNorm());
    Box box = Box.unbounded(3).withLower(0, BigInteger.ZERO).withUpper(0, BigInteger.ONE);
    assertEquals(3, Graver.of(Lattice.of(w), box, Effort.unlimited()).vectors().size());

    assertShownOn("graver");
  }

  @Test
  void solve() throws IOException {
    Program lp = Program.standard(Matrix.of(new long[] {2, 3}), Vector.of(1), Vector.of(1, 1));
    Outcome.Optimal optimum = (Outcome.Optimal) Simplex.solve(lp).outcome();
    assertEquals(Rational.of(1, 3), optimum.objective());
    assertEquals(optimum, BlackBox.solve(lp, Effort.unlimited()).outcome());

    assertShownOn("solve");
  }

  @Test
  void proximity() throws IOException {
    Program line = Program.standard(Matrix.of(new long[] {9, -1}), Vector.of(0), Vector.of(0, 0));
    Nearness found =
        Proximity.feasible(line, Vector.of(-1, -9), Rational.of(9), Effort.unlimited());
    assertEquals(Vector.of(0, 0), ((Nearness.Point) found).x());

    assertShownOn("proximity");
  }

  @Test
  void walk() throws IOException {
    Program triangle =
        Program.standard(Matrix.of(new long[] {1, 1, 1}), Vector.of(1), Vector.zero(3));
    assertEquals(1, Polyhedron.of(triangle, Effort.unlimited()).circuitDiameter());
    Walk walk =
        Polyhedron.walk(triangle, Vector.of(1, 0, 0), Vector.of(0, 0, 1), Effort.unlimited());
    assertEquals(Vector.of(-1, 0, 1), walk.steps().get(0).circuit());

    assertShownOn("walk");
  }

  @Test
  void theCertificateInTheSpecification() throws IOException {
    byte[] bytes = block("spec/certificate.md", "json").getBytes(StandardCharsets.UTF_8);
    assertInstanceOf(
        Verdict.Valid.class,
        Checker.check(() -> new ByteArrayInputStream(bytes), Optional.empty(), () -> {}));
  }

  private static void assertShownOn(String command) throws IOException {
    String source = Files.readString(Path.of("src/test/java/kappa/ManualTest.java"));
    String shown = block("docs/commands/" + command + ".md", "java");
    assertTrue(source.replaceAll("\\s", "").contains(shown.replaceAll("\\s", "")));
  }

  private static String block(String page, String language) throws IOException {
    return Files.readString(Path.of(page)).split("```" + language + "\n")[1].split("```")[0];
  }
}
