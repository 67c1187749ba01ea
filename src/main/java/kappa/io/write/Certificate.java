package kappa.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kappa.exact.Vector;
import kappa.io.Problem;

/**
 * A result as a certificate of spec/certificate.md. Its claim is also what {@code --json} prints.
 */
public record Certificate(
    String kind, Problem problem, Map<String, Object> claim, Map<String, Object> evidence) {
  private static final int VERSION = 1;

  public void writeTo(AtomicFile file) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", "kappa-certificate");
    document.put("version", VERSION);
    document.put("kind", kind);
    document.put("problem", problemFields());
    document.put("claim", claim);
    document.put("evidence", evidence);
    file.write(out -> Json.write(document, out));
  }

  private Map<String, Object> problemFields() {
    List<Vector> rows = new ArrayList<>();
    for (int i = 0; i < problem.matrix().rows(); i++) {
      rows.add(problem.matrix().row(i));
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("space", problem.span() ? "span" : "kernel");
    fields.put("columns", problem.matrix().columns());
    fields.put("matrix", rows);
    if (problem.hasSigns()) {
      fields.put("signs", problem.signs());
    }
    if (problem.hasRelations()) {
      fields.put("relations", problem.relations());
    }
    return fields;
  }
}
