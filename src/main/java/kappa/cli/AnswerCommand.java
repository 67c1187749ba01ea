package kappa.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import kappa.io.read.Project;
import kappa.io.write.AtomicFile;
import kappa.io.write.Certificate;
import picocli.CommandLine.Mixin;

/** A command that answers with a claim and its certificate. */
abstract class AnswerCommand implements Callable<Integer> {
  final Console console;

  @Mixin ComputeOptions options = new ComputeOptions();

  /**
   * A result.
   *
   * @param extras what {@code --json} prints after the claim
   * @param complete false if the time limit left something out
   */
  record Answer(
      Certificate certificate,
      Map<String, Object> extras,
      Supplier<List<String>> text,
      boolean complete) {}

  AnswerCommand(Console console) {
    this.console = console;
  }

  /** What {@code --json} prints when there is no answer. */
  Map<String, Object> undecided() {
    return Map.of("undecided", true);
  }

  /** Prints the answer, which is empty if a limit came before anything was known. */
  int deliver(Project project, Clock clock, Function<Outputs, Optional<Answer>> work) {
    try (Outputs outputs = new Outputs(project)) {
      Optional<AtomicFile> file = outputs.open(options.certificate);
      Optional<Answer> found = work.apply(outputs);
      project.warnOfIgnored();
      if (found.isEmpty()) {
        console.complain("undecided: " + clock.reason());
        if (options.json) {
          console.printJson(undecided());
        }
        return Exit.UNDECIDED;
      }
      Answer answer = found.get();
      file.ifPresent(answer.certificate()::writeTo);
      if (options.json) {
        Map<String, Object> document = new LinkedHashMap<>(answer.certificate().claim());
        document.putAll(answer.extras());
        console.printJson(document);
      } else {
        console.printLines(answer.text().get());
      }
      return answer.complete() ? Exit.ANSWERED : Exit.UNDECIDED;
    }
  }
}
