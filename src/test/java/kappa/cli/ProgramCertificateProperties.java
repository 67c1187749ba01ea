package kappa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.lp.Augmentation;
import kappa.lp.Outcome;
import kappa.lp.Polyhedron;
import kappa.lp.Program;
import kappa.lp.Programs;
import kappa.lp.Simplex;
import kappa.space.Effort;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The checker accepts what the commands write about programs, tied to their files. */
class ProgramCertificateProperties {
  @Provide
  Arbitrary<Program> programs() {
    return Programs.any();
  }

  @Property(seed = "1", tries = 200)
  void solutionsAndWalksAreValid(
      @ForAll("programs") Program program, @ForAll Augmentation.Rule rule) throws IOException {
    String method = rule.name().toLowerCase(Locale.ROOT);
    ObjectNode certificate =
        ProgramFiles.certificate(ProgramFiles.lp(program), "solve", "--method", method);
    Outcome outcome = Simplex.solve(program, Effort.unlimited()).outcome();
    assertEquals(
        outcome.getClass().getSimpleName().toLowerCase(Locale.ROOT),
        certificate.at("/claim/status").asText());
    if (outcome instanceof Outcome.Optimal optimum) {
      assertEquals(optimum.objective().toString(), certificate.at("/claim/objective").asText());
      Certified.assertInvalid(
          Certified.with(
              certificate,
              "/claim/objective",
              "\"" + optimum.objective().add(Rational.ONE) + "\""));
    }
  }

  @Property(seed = "2", tries = 150)
  void viprIsWrittenWhereItCanStateTheResult(@ForAll("programs") Program program) {
    boolean stated =
        program.constant().signum() == 0
            && !(Simplex.solve(program, Effort.unlimited()).outcome() instanceof Outcome.Unbounded);
    assertEquals(
        stated, !ProgramFiles.written(ProgramFiles.lp(program), "--vipr", "solve").isEmpty());
  }

  @Property(seed = "3", tries = 120)
  void proximityResultsAreValid(@ForAll("programs") Program program, @ForAll long seed)
      throws IOException {
    Assume.that(Simplex.solve(program, Effort.unlimited()).outcome() instanceof Outcome.Optimal);
    String text = ProgramFiles.lp(program);
    Vector d = Programs.vector(new Random(seed), program.variables().size(), 2);
    for (String theorem :
        List.of("--feasible", "--optimal", "--perturbed", "--fixing", "--integer")) {
      String written =
          ProgramFiles.written(text, "--certificate", "proximity", "--kappa", 1, theorem, d);
      if (theorem.equals("--feasible") || !written.isEmpty()) {
        Certified.assertValid(Run.JSON.readTree(written));
      }
    }
  }

  @Property(seed = "4", tries = 80)
  void polyhedraAreValid(@ForAll("programs") Program program) throws IOException {
    Assume.that(program.variables().size() <= 3);
    List<Vector> vertices = Polyhedron.of(program, Effort.unlimited()).vertices();
    Assume.that(!vertices.isEmpty());
    String text = ProgramFiles.lp(program);
    assertEquals(
        vertices.size(), ProgramFiles.certificate(text, "walk").at("/claim/vertices").size());
    ProgramFiles.certificate(
        text, "walk", "--from", vertices.get(0), "--to", vertices.get(vertices.size() - 1));
  }
}
