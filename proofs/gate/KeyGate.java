import de.uka.ilkd.key.proof.init.ProofInputException;
import de.uka.ilkd.key.proof.io.ProblemLoaderException;
import de.uka.ilkd.key.speclang.Contract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves kernel methods with KeY, and requires that their broken variants stay open.
 *
 * <p>Arguments: the kernel, the JDK contracts, the table of obligations, a folder for the variants,
 * a folder in which parallel runs claim methods, and a pattern for the names of those to prove.
 */
final class KeyGate {
  private static final int STEPS = 30_000;

  private KeyGate() {}

  public static void main(String[] args) {
    boolean passed = false;
    try {
      passed = run(args);
    } catch (IOException | ProblemLoaderException | ProofInputException | RuntimeException e) {
      e.printStackTrace();
    }
    // KeY leaves threads behind.
    System.exit(passed ? 0 : 1);
  }

  private static boolean run(String[] args)
      throws IOException, ProblemLoaderException, ProofInputException {
    Path kernel = Path.of(args[0]);
    Path jdk = Path.of(args[1]);
    Map<String, Obligation> table = Obligation.read(Path.of(args[2]));
    List<Path> files;
    try (var listing = Files.list(kernel)) {
      files = listing.sorted().toList();
    }
    List<Method> methods = Method.in(files);
    List<String> names = methods.stream().map(Method::name).toList();
    if (names.isEmpty()
        || names.size() != table.size()
        || !table.keySet().equals(Set.copyOf(names))) {
      throw new IllegalArgumentException(
          "the table needs one line for each method, and no overloads: " + names);
    }
    refuseRecursion(methods);
    Path variants = Files.createDirectories(Path.of(args[3]));
    writeVariants(files, methods, table, variants);
    Key intact = new Key(kernel, jdk);
    Key broken = new Key(variants, jdk);
    List<String> chosen = names.stream().filter(name -> name.matches(args[5])).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("no kernel method matches " + args[5]);
    }
    for (String name : chosen) {
      if (Path.of(args[4], name).toFile().createNewFile()
          && !judge(name, table.get(name).tactic(), intact, broken)) {
        return false;
      }
    }
    return true;
  }

  /** Each proof trusts the contracts of its callees, so a cycle of calls could prove anything. */
  private static void refuseRecursion(List<Method> methods) {
    List<Method> rest = new ArrayList<>(methods);
    while (!rest.isEmpty()) {
      Set<String> names = new HashSet<>(rest.stream().map(Method::name).toList());
      if (!rest.removeIf(method -> method.calls().stream().noneMatch(names::contains))) {
        throw new IllegalArgumentException("recursion among " + names);
      }
    }
  }

  private static void writeVariants(
      List<Path> files, List<Method> methods, Map<String, Obligation> table, Path folder)
      throws IOException {
    for (Path file : files) {
      String source = Files.readString(file);
      for (int i = methods.size() - 1; i >= 0; i--) {
        Method method = methods.get(i);
        if (Files.isSameFile(method.file(), file)) {
          source = table.get(method.name()).addVariant(source, method);
        }
      }
      Files.writeString(folder.resolve(file.getFileName()), source);
    }
  }

  private static boolean judge(String name, Key.Tactic tactic, Key intact, Key broken)
      throws ProofInputException {
    List<Contract> contracts = intact.contracts(name);
    if (contracts.size() != 1) {
      System.out.println("FAILED " + name + ": needs exactly one contract");
      return false;
    }
    Key.Outcome proof = intact.prove(contracts.get(0), tactic, STEPS);
    if (!proof.closed()) {
      System.out.println("FAILED " + name + ": open after " + proof.steps() + " steps");
      System.out.println(proof.goal());
      return false;
    }
    // An empty proof would close the variant in about as many steps.
    if (broken.prove(broken.contracts(name).get(1), tactic, proof.steps() * 5 / 4 + 200).closed()) {
      System.out.println("FAILED " + name + ": its broken variant is proved too");
      return false;
    }
    System.out.println("proved " + name + " in " + proof.steps() + " steps; broken variant open");
    return true;
  }
}
