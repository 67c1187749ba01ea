package kappa.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import kappa.checker.Checker;
import kappa.checker.Verdict;
import kappa.io.Problem;
import kappa.io.write.AtomicFile;
import kappa.io.write.Certificate;
import kappa.io.write.Certificates;
import kappa.measure.Imbalances;
import kappa.measure.PairwiseImbalances;
import kappa.space.Effort;
import kappa.space.Subspace;
import kappa.space.listing.SortedVectors;
import kappa.space.search.Budget;

/** The solver's certificates as JSON trees to tamper with, and the checker's verdicts on them. */
final class Certified {
  private Certified() {}

  static ObjectNode imbalance(Problem problem, Effort effort) {
    Subspace w = problem.space();
    return tree(
        Certificates.imbalance(
            problem,
            problem.matrix().rank(),
            Imbalances.of(w, effort),
            true,
            Optional.of(PairwiseImbalances.of(w, effort))));
  }

  static ObjectNode circuits(Problem problem, boolean complete) {
    SortedVectors.Builder list = new SortedVectors.Builder(problem.matrix().columns());
    problem.cone().enumerate(new Budget(Effort.unlimited().withThreads(1)), list);
    return tree(Certificates.circuits(problem, list.build(1), complete));
  }

  static Verdict verdict(JsonNode certificate) {
    return verdict(certificate.toString().getBytes(StandardCharsets.UTF_8));
  }

  static Verdict verdict(byte[] bytes) {
    try {
      return Checker.check(() -> new ByteArrayInputStream(bytes), Optional.empty(), () -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectNode tree(Certificate certificate) {
    try {
      Path path = Files.createTempFile("certificate", ".json");
      try (AtomicFile file = new AtomicFile(path.toString())) {
        certificate.writeTo(file);
        return (ObjectNode) Run.JSON.readTree(path.toFile());
      } finally {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
