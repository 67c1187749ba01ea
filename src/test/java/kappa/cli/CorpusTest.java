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

/** 4ti2's own test cases, from FOLDER/4ti2/circuits under {@code mvn test -Dcorpus=FOLDER}. */
@Tag("corpus")
class CorpusTest {
  static List<String> projects() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("corpus"), "4ti2", "circuits"))) {
      return files
          .map(Path::toString)
          .filter(name -> name.endsWith(".cir.chk"))
          .map(name -> name.replace(".cir.chk", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("projects")
  void theListIs4ti2sInOrderAndCertified(String project, @TempDir Path folder) throws IOException {
    Path certificate = folder.resolve("c.json");
    Run run = Run.of("", "circuits", project, "--certificate", certificate);
    assertEquals(Run.lines(Files.readString(Path.of(project + ".cir.chk"))), run.lines());
    assertEquals(0, Run.of("", "check", certificate, "--input", project).status());
  }
}
