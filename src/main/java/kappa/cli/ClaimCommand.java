package kappa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kappa.claim.Claim;
import kappa.io.Problem;
import kappa.io.read.Project;
import kappa.io.write.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "claim",
    description = "Decide a claim about a space, with a certificate whichever way it falls.",
    footer = {
      "%nExamples:",
      "  kappa claim examples/appendix.mat 'kappaLcm(W) = 5850' --certificate claim.json",
      "  kappa claim examples/appendix.mat 'forall g in circuits(W): 1 in abs(g)'",
      "%nThe status is 1 if the claim is false. docs/claims.md describes the language."
    })
final class ClaimCommand extends AnswerCommand {
  @Parameters(
      index = "1",
      paramLabel = "EXPR",
      description = "A claim about the space W, or its matrix A.")
  String expression = "";

  private boolean refuted;

  ClaimCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    Clock clock = options.start(console);
    return Expressions.guard(
        console,
        expression,
        () -> {
          Claim claim = new Claim(expression);
          Project project = new Project(options.file, console.in(), console::warn);
          Problem problem = options.matrix.read(project);
          int status =
              deliver(
                  project,
                  clock,
                  outputs ->
                      clock
                          .abandoning(
                              options.threads,
                              "evaluating",
                              effort -> claim.decide(problem, effort))
                          .map(this::answer));
          return refuted ? Exit.INVALID : status;
        });
  }

  @Override
  Map<String, Object> undecided() {
    return Fields.of("verdict", "undecided", "undecided", true);
  }

  private Answer answer(Claim.Decision decision) {
    refuted = !decision.holds();
    List<String> lines = new ArrayList<>(List.of(refuted ? "False" : "True"));
    decision.reasons().forEach(reason -> lines.add("    " + reason));
    return new Answer(
        decision.certificate(), Map.of("reasons", decision.reasons()), () -> lines, true);
  }
}
