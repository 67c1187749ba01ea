package kappa.io.write;

import java.util.LinkedHashMap;
import java.util.Map;
import kappa.io.Problem;

/**
 * A result as a certificate of spec/certificate.md. Its claim is also what {@code --json} prints.
 */
public record Certificate(
    String kind,
    Map<String, Object> problem,
    Map<String, Object> claim,
    Map<String, Object> evidence) {
  private static final int VERSION = 1;

  public Certificate(
      String kind, Problem problem, Map<String, Object> claim, Map<String, Object> evidence) {
    this(kind, fields(problem), claim, evidence);
  }

  public void writeTo(AtomicFile file) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", "kappa-certificate");
    document.put("version", VERSION);
    document.put("kind", kind);
    document.put("problem", problem);
    document.put("claim", claim);
    document.put("evidence", evidence);
    file.write(out -> Json.write(document, out));
  }

  static Map<String, Object> fields(Problem problem) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("space", problem.span() ? "span" : "kernel");
    fields.put("columns", problem.matrix().columns());
    fields.put("matrix", problem.matrix());
    if (problem.hasSigns()) {
      fields.put("signs", problem.signs());
    }
    if (problem.hasRelations()) {
      fields.put("relations", problem.relations());
    }
    return fields;
  }
}
