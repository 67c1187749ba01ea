package kappa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test cases of 4ti2 and of CMR, under {@code mvn test -Dcorpus=FOLDER}. */
@Tag("corpus")
class CorpusTest {
  @TempDir Path folder;

  static List<String> circuits() throws IOException {
    return projects("circuits", ".cir.chk");
  }

  static List<String> graver() throws IOException {
    return projects("graver", ".gra.chk");
  }

  static List<String> cmr() throws IOException {
    return Files.readAllLines(corpus("cmr", "expected.tsv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void theCircuitsAre4ti2sInOrder(String project) throws IOException {
    assertEquals(
        Run.lines(Files.readString(Path.of(project + ".cir.chk"))),
        certified("circuits", project).lines());
  }

  @ParameterizedTest
  @MethodSource("graver")
  void theGraverBasisIs4ti2s(String project) throws IOException {
    assertEquals(
        Run.lines(Files.readString(Path.of(project + ".gra.chk"))).stream().sorted().toList(),
        certified("graver", project).lines().stream().sorted().toList());
  }

  @ParameterizedTest
  @MethodSource("cmr")
  void theVerdictIsThatOfAllMinors(String line) throws IOException {
    String[] cells = line.split("\t", -1);
    Run run = certified("tu", corpus("cmr", cells[0]).toString(), "--json");
    assertEquals(cells[2].equals("TU"), run.json().get("totallyUnimodular").asBoolean());
  }

  static List<String> netlib() throws IOException {
    return Files.readAllLines(corpus("netlib", "expected.tsv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("netlib")
  void theOptimumIsThatOfQsoptEx(String line) throws IOException {
    String[] cells = line.split("\t", -1);
    String file = corpus("netlib", cells[0] + ".mps").toString();
    boolean small = cells[0].matches("afiro|sc50.|kb2|adlittle|blend");
    for (String method :
        small ? List.of("simplex", "steepest", "ratio", "blackbox", "lls") : List.of("simplex")) {
      assertEquals(
          cells[2],
          certified("solve", file, "--json", "--method", method).json().get("objective").asText());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bgprtr", "galenet", "itest2", "itest6"})
  void theInfeasibleProgramsAreRefuted(String name) throws IOException {
    String file = corpus("netlib-infeas", name + ".mps").toString();
    assertEquals("infeasible", certified("solve", file, "--json").json().get("status").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"IPCO_eg3", "cg", "infeasbb", "ip", "paper_eg3"})
  void theExamplesOfViprAreValid(String name) {
    assertEquals(0, Run.of("", "check", corpus("vipr", name + ".vipr")).status());
  }

  private Run certified(String command, String file, String... options) {
    Path certificate = folder.resolve("c.json");
    Run run =
        Run.of(
            "",
            Stream.concat(
                    Stream.of(command, file, "--certificate", certificate), Stream.of(options))
                .toArray());
    assertEquals(0, Run.of("", "check", certificate, "--input", file).status());
    return run;
  }

  private static Path corpus(String... names) {
    return Path.of(System.getProperty("corpus"), names);
  }

  private static List<String> projects(String command, String extension) throws IOException {
    try (Stream<Path> files = Files.list(corpus("4ti2", command))) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(extension))
          .map(name -> name.replace(extension, ""))
          .sorted()
          .toList();
    }
  }
}
