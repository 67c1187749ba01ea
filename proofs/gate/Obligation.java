import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** How KeY proves one kernel method, and the change of text that must make the proof fail. */
record Obligation(Key.Tactic tactic, String intact, String broken) {

  /** The table of obligations, by method name. */
  static Map<String, Obligation> read(Path table) throws IOException {
    Map<String, Obligation> obligations = new LinkedHashMap<>();
    for (String line : Files.readAllLines(table)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split("\t");
        if (cells.length != 4) {
          throw new IllegalArgumentException("expected four cells: " + line);
        }
        obligations.put(cells[0], new Obligation(Key.Tactic.valueOf(cells[1]), cells[2], cells[3]));
      }
    }
    return obligations;
  }

  /**
   * The source with a broken copy after the method. The copy takes one more parameter, so that
   * every call, its own too, still goes to an intact method.
   */
  String addVariant(String source, Method method) {
    String text = source.substring(method.start(), method.end());
    int at = text.indexOf(intact);
    if (at < 0 || at != text.lastIndexOf(intact)) {
      throw new IllegalArgumentException(method.name() + " must contain exactly once: " + intact);
    }
    int close = method.header().lastIndexOf(')');
    String parameter = text.charAt(close - 1) == '(' ? "int variant" : ", int variant";
    String copy = text.substring(0, close) + parameter + text.substring(close);
    return source.substring(0, method.end())
        + copy.substring(method.contractOffset()).replace(intact, broken)
        + source.substring(method.end());
  }
}
