package kappa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands in the manual print what it shows. */
class TranscriptsTest {
  private static final Pattern TRANSCRIPT =
      Pattern.compile(
          "```console\n\\$ (?:echo '([^']*)' \\| )?\\./kappa ([^\n]*)\n(.*?)```", Pattern.DOTALL);

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs/commands"))) {
      return Stream.concat(files, Stream.of(Path.of("README.md"))).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachPageHasTrueTranscripts(Path page) throws IOException {
    Matcher transcript = TRANSCRIPT.matcher(Files.readString(page));
    assertTrue(transcript.find());
    do {
      Object[] words =
          Pattern.compile("'([^']*)'|\\S+")
              .matcher(transcript.group(2))
              .results()
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toArray();
      assertEquals(
          Run.lines(transcript.group(3)),
          Run.of(String.valueOf(transcript.group(1)), words).lines());
    } while (transcript.find());
  }
}
