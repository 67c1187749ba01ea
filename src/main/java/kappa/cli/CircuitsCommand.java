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
import kappa.io.write.VectorLines;
import kappa.space.listing.Cone;
import kappa.space.listing.SortedVectors;
import kappa.space.search.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "circuits",
    description = {
      "All circuits, one vector per ± pair, in 4ti2's format and order.",
      "PROJECT.sign and PROJECT.rel apply if they lie beside PROJECT.mat.",
      "-q writes PROJECT.cir and PROJECT.qfree."
    },
    footer = {
      "%nExamples:",
      "  kappa circuits examples/appendix.mat",
      "  kappa circuits examples/appendix.mat -o list.cir --certificate list.json.gz",
      "  kappa circuits -q myproject"
    })
final class CircuitsCommand implements Callable<Integer> {
  private final Console console;

  @Mixin ComputeOptions options = new ComputeOptions();
  @Mixin ListOptions list = new ListOptions();

  CircuitsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Clock clock = options.start(console);
    Project project = new Project(options.file, console.in(), console::warn);
    Problem problem = project.withConditions(options.matrix.read(project));
    project.warnOfIgnored();
    try (Outputs outputs = new Outputs(project)) {
      Optional<AtomicFile> listFile = outputs.open(list.file(project, ".cir"));
      Optional<AtomicFile> freeFile = outputs.open(list.companion(project, ".qfree"));
      Optional<AtomicFile> certificateFile = outputs.open(options.certificate);

      Optional<Cone> cone = clock.attempt("reducing the matrix", problem::cone);
      SortedVectors.Builder found = new SortedVectors.Builder(problem.matrix().columns());
      Budget budget = new Budget(clock.effort(options.threads));
      boolean complete = cone.isPresent() && cone.get().enumerate(budget, found);
      if (!complete) {
        console.complain(
            "the time limit came first: there are at least "
                + found.size()
                + " circuits; only --json and --certificate hold a partial list");
        if (!options.json && certificateFile.isEmpty()) {
          return Exit.UNDECIDED;
        }
      }
      SortedVectors circuits = found.build(options.threads);
      Certificate result = Certificates.circuits(problem, circuits, complete);
      if (complete) {
        listFile.ifPresent(
            file ->
                file.write(
                    out -> VectorLines.write(circuits, circuits.columns(), options.threads, out)));
        writeLineality(cone.get().lineality(), freeFile);
      }
      certificateFile.ifPresent(result::writeTo);
      if (options.json) {
        Map<String, Object> document = new LinkedHashMap<>(result.claim());
        if (listFile.isEmpty() || !complete) {
          document.put("vectors", circuits);
        }
        console.printJson(document);
      } else if (complete && listFile.isEmpty()) {
        console.print(out -> VectorLines.write(circuits, circuits.columns(), options.threads, out));
      }
      return complete ? Exit.ANSWERED : Exit.UNDECIDED;
    }
  }

  private void writeLineality(SortedVectors lineality, Optional<AtomicFile> file) {
    if (file.isPresent()) {
      file.get().write(out -> VectorLines.write(lineality, lineality.columns(), 1, out));
    } else if (!lineality.isEmpty()) {
      console.warn("the free columns hold a linear space that is not listed; -q writes its basis");
    }
  }
}
