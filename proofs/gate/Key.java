import de.uka.ilkd.key.control.KeYEnvironment;
import de.uka.ilkd.key.pp.LogicPrinter;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.settings.ProofSettings;
import de.uka.ilkd.key.speclang.Contract;
import de.uka.ilkd.key.speclang.FunctionalOperationContract;
import de.uka.ilkd.key.strategy.StrategyProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/**
 * KeY, loaded with one folder of sources. Overflow and runtime exceptions must be proved absent.
 */
final class Key {
  /** Whether every goal closed, how many rule applications were spent, and an open goal. */
  record Outcome(boolean closed, int steps, String goal) {}

  private final KeYEnvironment<?> environment;

  Key(Path sources, Path jdk) throws ProblemLoaderException {
    var settings = ProofSettings.DEFAULT_SETTINGS.getChoiceSettings();
    var choices = new HashMap<>(settings.getDefaultChoices());
    choices.put("intRules", "intRules:arithmeticSemanticsCheckingOF");
    choices.put("runtimeExceptions", "runtimeExceptions:ban");
    settings.setDefaultChoices(choices);
    environment = KeYEnvironment.load(sources.toFile(), null, jdk.toFile(), null);
  }

  /** The contracts of Class.method, or of the constructor Class.Class, fewest parameters first. */
  List<Contract> contracts(String method) {
    List<Contract> found = new ArrayList<>();
    for (Contract contract : environment.getSpecificationRepository().getAllContracts()) {
      if (contract instanceof FunctionalOperationContract operation
          && !operation.getTarget().isModel()
          && method.equals(contract.getKJT().getName() + "." + operation.getTarget().getName())) {
        found.add(contract);
      }
    }
    found.sort(Comparator.comparingInt(contract -> contract.getTarget().getNumParams()));
    return found;
  }

  /** Searches for a proof, for at most the given number of steps. */
  Outcome prove(Contract contract, Tactic tactic, int steps) throws ProofInputException {
    Proof proof =
        environment.createProof(contract.createProofObl(environment.getInitConfig(), contract));
    if (tactic == Tactic.OPAQUE) {
      var rules = proof.openGoals().head().indexOfTaclets();
      for (var rule : rules.allNoPosTacletApps()) {
        if (rule.taclet().name().toString().startsWith("Definition_axiom_for_")) {
          rules.remove(rule);
        }
      }
    }
    var settings = proof.getSettings().getStrategySettings();
    StrategyProperties options = settings.getActiveStrategyProperties();
    options.setProperty(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    options.setProperty(StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_INVARIANT);
    options.setProperty(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    options.setProperty(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF);
    options.setProperty(
        StrategyProperties.STOPMODE_OPTIONS_KEY, StrategyProperties.STOPMODE_NONCLOSE);
    options.setProperty(StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY, tactic.arithmetic);
    options.setProperty(StrategyProperties.CLASS_AXIOM_OPTIONS_KEY, tactic.definitions);
    settings.setActiveStrategyProperties(options);
    settings.setMaxSteps(steps);
    settings.setTimeout(-1);
    proof.setActiveStrategy(
        proof.getServices().getProfile().getDefaultStrategyFactory().create(proof, options));
    environment.getProofControl().startAndWaitForAutoMode(proof);
    String goal =
        proof.closed()
            ? ""
            : LogicPrinter.quickPrintSequent(
                proof.openGoals().head().sequent(), proof.getServices());
    Outcome outcome = new Outcome(proof.closed(), proof.countNodes(), goal);
    proof.dispose();
    return outcome;
  }

  /** How the search treats the definitions of model methods, and products of unknowns. */
  enum Tactic {
    OPAQUE(StrategyProperties.CLASS_AXIOM_FREE, StrategyProperties.NON_LIN_ARITH_DEF_OPS),
    LAZY(StrategyProperties.CLASS_AXIOM_DELAYED, StrategyProperties.NON_LIN_ARITH_DEF_OPS),
    EAGER(StrategyProperties.CLASS_AXIOM_FREE, StrategyProperties.NON_LIN_ARITH_DEF_OPS),
    NONLINEAR(StrategyProperties.CLASS_AXIOM_FREE, StrategyProperties.NON_LIN_ARITH_COMPLETION);

    private final String definitions;
    private final String arithmetic;

    Tactic(String definitions, String arithmetic) {
      this.definitions = definitions;
      this.arithmetic = arithmetic;
    }
  }
}
