package kappa.io;

import java.util.Collections;
import java.util.List;
import kappa.exact.Matrix;
import kappa.space.Subspace;
import kappa.space.listing.Cone;

/**
 * A space as the user gave it.
 *
 * @param span whether the space is the span of the rows, not the kernel
 * @param signs 4ti2's sign code for each column
 * @param relations 4ti2's relation code for each row
 */
public record Problem(Matrix matrix, boolean span, List<Integer> signs, List<Integer> relations) {
  /** A space without sign conditions. */
  public static Problem of(Matrix matrix, boolean span) {
    return new Problem(
        matrix,
        span,
        Collections.nCopies(matrix.columns(), Cone.BOTH),
        Collections.nCopies(matrix.rows(), 0));
  }

  public boolean hasSigns() {
    return Collections.frequency(signs, Cone.BOTH) < signs.size();
  }

  public boolean hasRelations() {
    return Collections.frequency(relations, 0) < relations.size();
  }

  /** The space, regardless of signs and relations. */
  public Subspace space() {
    return span ? Subspace.spanOf(matrix) : Subspace.kernelOf(matrix);
  }

  public Cone cone() {
    Matrix a = span ? space().basisForm().matrix() : matrix;
    return new Cone(a, codes(signs), span ? new int[a.rows()] : codes(relations));
  }

  private static int[] codes(List<Integer> list) {
    int[] codes = new int[list.size()];
    for (int k = 0; k < codes.length; k++) {
      codes[k] = list.get(k);
    }
    return codes;
  }
}
