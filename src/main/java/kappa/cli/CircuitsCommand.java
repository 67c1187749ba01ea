package kappa.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kappa.io.BadInput;
import kappa.io.Problem;
import kappa.io.read.Project;
import kappa.io.write.AtomicFile;
import kappa.io.write.Certificate;
import kappa.io.write.Certificates;
import kappa.io.write.VectorLines;
import kappa.space.Effort;
import kappa.space.listing.Cone;
import kappa.space.listing.SortedVectors;
import kappa.space.search.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "circuits",
    description = {
      "All circuits, one vector per ± pair, in 4ti2's format and order.",
      "PROJECT.sign and PROJECT.rel apply if they lie beside PROJECT.mat."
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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the list to this file, not to standard output.")
  @Nullable String output;

  @Option(
      names = {"-q", "--quiet"},
      description = "As in 4ti2: write PROJECT.cir and PROJECT.qfree, and print no list.")
  boolean quiet;

  @Option(
      names = {"-p", "--precision"},
      paramLabel = "PREC",
      description = "Accepted for 4ti2's scripts. Results are always exact.")
  @Nullable String precision;

  CircuitsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Clock clock = options.start(console);
    Project project = new Project(options.file, console.in(), console::warn);
    Problem problem = project.withConditions(options.matrix.read(project));
    boolean beside = quiet && output == null;
    try (Outputs outputs = new Outputs(project)) {
      Optional<AtomicFile> listFile = outputs.open(beside ? sibling(project, ".cir") : output);
      Optional<AtomicFile> freeFile = outputs.open(beside ? sibling(project, ".qfree") : null);
      Optional<AtomicFile> certificateFile = outputs.open(options.certificate);

      Optional<Cone> cone = clock.attempt("reducing the matrix", problem::cone);
      SortedVectors.Builder found = new SortedVectors.Builder(problem.matrix().columns());
      Effort effort = clock.effort(options.threads);
      Budget budget = new Budget(effort.threads(), effort.timeLimit(), effort.progress());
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
            file -> file.write(out -> VectorLines.write(circuits, options.threads, out)));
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
        console.print(out -> VectorLines.write(circuits, options.threads, out));
      }
      return complete ? Exit.ANSWERED : Exit.UNDECIDED;
    }
  }

  private void writeLineality(SortedVectors lineality, Optional<AtomicFile> file) {
    if (file.isPresent()) {
      file.get().write(out -> VectorLines.write(lineality, 1, out));
    } else if (!lineality.isEmpty()) {
      console.warn("the free columns hold a linear space that is not listed; -q writes its basis");
    }
  }

  private static String sibling(Project project, String extension) {
    return project
        .sibling(extension)
        .orElseThrow(() -> new BadInput("-q", "needs a project's .mat or .lat file, or -o OUT"));
  }
}
