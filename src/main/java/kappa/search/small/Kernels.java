package kappa.search.small;

import kappa.exact.Matrix;
import kappa.exact.integer.Rows;
import kappa.space.Subspace;

/** Integer matrices with a given kernel. Stores hold them, so their form is fixed. */
public final class Kernels {
  private Kernels() {}

  public static Matrix matrixOf(Subspace w) {
    return Rows.primitive(w.basisForm().matrix());
  }

  /** Its kernel is the span of the rows. */
  public static Matrix dual(Matrix a) {
    return matrixOf(Subspace.spanOf(a));
  }
}
