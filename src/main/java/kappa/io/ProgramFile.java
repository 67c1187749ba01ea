package kappa.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kappa.exact.Matrix;
import kappa.exact.Vector;
import kappa.lp.Constraint;
import kappa.lp.Program;

/**
 * A linear program as the user gave it.
 *
 * @param integers the variables marked as integer; the program is the relaxation
 */
public record ProgramFile(Program program, Set<Integer> integers) {
  /** The constraint matrix, with a slack column for each row that is no equation if asked. */
  public Matrix matrix(boolean slacks) {
    List<Constraint> rows = program.constraints();
    if (!slacks) {
      return program.matrix();
    }
    List<Vector> columns = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      long[] column = new long[rows.size()];
      column[i] = rows.get(i).range().upper().isPresent() ? 1 : -1;
      if (!rows.get(i).range().isPoint()) {
        columns.add(Vector.of(column));
      }
    }
    return program.matrix().beside(Matrix.ofRows(rows.size(), columns).transpose());
  }
}
