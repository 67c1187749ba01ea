package kappa.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kappa.io.BadInput;

/** A file's text, and the way to complain about a line of it. */
record Source(String name, String text, Consumer<String> warnings) {
  BadInput error(int line, String cause) {
    return new BadInput(name + ":" + line, cause);
  }

  void warn(int line, String cause) {
    warnings.accept(name + ":" + line + ": " + cause);
  }

  int lineAt(int offset) {
    int line = 1;
    for (int k = 0; k < offset; k++) {
      line += text.charAt(k) == '\n' ? 1 : 0;
    }
    return line;
  }

  /** The same source with comment lines, and the fences of a Markdown block, left blank. */
  Source withoutComments() {
    StringBuilder kept = new StringBuilder(text.length());
    for (String line : text.split("\n", -1)) {
      String start = line.stripLeading();
      // A table's row may start with a cell such as #1 or #DIV/0!.
      boolean hash = start.startsWith("#") && !start.matches("#[^\\s,;]*+(?:[,;]|\t[-.\\d]).*");
      boolean comment = hash || start.startsWith("%") || start.startsWith("```");
      kept.append(comment ? "" : line).append('\n');
    }
    return new Source(name, kept.toString(), warnings);
  }

  /** The words of each line that has any. */
  List<List<Token>> lines() {
    List<List<Token>> lines = new ArrayList<>();
    List<Token> words = new ArrayList<>();
    int line = 1;
    int start = 0;
    for (int k = 0; k <= text.length(); k++) {
      char c = k < text.length() ? text.charAt(k) : '\n';
      if (Character.isWhitespace(c)) {
        if (start < k) {
          words.add(new Token(text.substring(start, k), line));
        }
        start = k + 1;
      }
      if (c == '\n') {
        line++;
        if (!words.isEmpty()) {
          lines.add(words);
          words = new ArrayList<>();
        }
      }
    }
    return lines;
  }

  List<Token> words() {
    List<Token> words = new ArrayList<>();
    for (List<Token> line : lines()) {
      words.addAll(line);
    }
    return words;
  }
}
