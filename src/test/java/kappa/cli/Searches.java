package kappa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the tests of search share. */
final class Searches {
  private Searches() {}

  static Object[] arguments(Path store, String options, Object... more) {
    return Stream.of(
            Stream.of("search", store, "--json"), Stream.of(options.split(" ")), Stream.of(more))
        .<Object>flatMap(part -> part)
        .filter(word -> !word.equals(""))
        .toArray();
  }

  static Run run(Path store, String options, Object... more) {
    return Run.of("", arguments(store, options, more));
  }

  /** The journal's lines in a fixed order, torn ones included. */
  static List<String> journal(Path store) throws IOException {
    Path log = store.resolve("units.log");
    return Files.exists(log) ? Files.readAllLines(log).stream().sorted().toList() : List.of();
  }
}
