package kappa.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kappa.io.Problem;
import kappa.io.read.Project;
import kappa.io.write.AtomicFile;
import kappa.io.write.Certificate;
import kappa.io.write.Certificates;
import kappa.measure.Imbalances;
import kappa.measure.PairwiseImbalances;
import kappa.space.Effort;
import kappa.space.Subspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "imbalance",
    description = "The circuit imbalances κ, κ̄ and κ̇, with circuits that attain them.",
    footer = {
      "%nExamples:",
      "  kappa imbalance examples/appendix.mat",
      "  echo '[1 3 4 3; 0 13 9 10]' | kappa imbalance - --pairwise",
      "  kappa imbalance big.csv --no-lcm --time-limit 60 --json"
    })
final class ImbalanceCommand implements Callable<Integer> {
  private final Console console;

  @Mixin ComputeOptions options = new ComputeOptions();

  @Option(names = "--no-lcm", description = "Skip κ̇, which can have millions of digits.")
  boolean skipLcm;

  @Option(names = "--pairwise", description = "Also the table of all κ_ij.")
  boolean pairwise;

  ImbalanceCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Clock clock = options.start(console);
    Project project = new Project(options.file, console.in(), console::warn);
    Problem problem = options.matrix.read(project);
    try (Outputs outputs = new Outputs(project)) {
      Optional<AtomicFile> file = outputs.open(options.certificate);
      Optional<Subspace> space = clock.attempt("reducing the matrix", problem::space);
      Map<String, Object> witnesses = new LinkedHashMap<>();
      Certificate result =
          space.isEmpty()
              ? Certificates.trivialBounds(problem)
              : measure(problem, space.get(), clock, witnesses);
      file.ifPresent(result::writeTo);
      if (options.json) {
        Map<String, Object> document = new LinkedHashMap<>(result.claim());
        document.put("witnesses", witnesses);
        console.printJson(document);
      } else {
        console.printLines(new ImbalanceText(problem, result.claim(), witnesses).lines());
      }
      return Boolean.TRUE.equals(result.claim().get("exact")) ? Exit.ANSWERED : Exit.UNDECIDED;
    }
  }

  private Certificate measure(
      Problem problem, Subspace w, Clock clock, Map<String, Object> witnesses) {
    Effort effort = clock.effort(options.threads);
    Imbalances measures = skipLcm ? Imbalances.withoutLcm(w, effort) : Imbalances.of(w, effort);
    measures.kappaWitness().ifPresent(g -> witnesses.put("kappa", g));
    measures.kappaMaxWitness().ifPresent(g -> witnesses.put("kappaMax", g));
    if (!measures.kappaLcmWitnesses().isEmpty()) {
      witnesses.put("kappaLcm", measures.kappaLcmWitnesses());
    }
    measures.unanchoredWitness().ifPresent(g -> witnesses.put("anchored", g));
    Optional<PairwiseImbalances> pairs =
        pairwise
            ? Optional.of(PairwiseImbalances.of(w, clock.effort(options.threads)))
            : Optional.empty();
    int rank = problem.span() ? w.dimension() : w.ambientDimension() - w.dimension();
    return Certificates.imbalance(problem, rank, measures, !skipLcm, pairs);
  }
}
