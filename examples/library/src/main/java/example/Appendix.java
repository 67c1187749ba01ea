package example;

import kappa.exact.Matrix;
import kappa.measure.Imbalances;
import kappa.space.Subspace;

/** The circuit imbalance of the matrix in the paper's Appendix. */
public final class Appendix {
  private Appendix() {}

  public static void main(String[] arguments) {
    Subspace w = Subspace.kernelOf(Matrix.of(new long[] {1, 3, 4, 3}, new long[] {0, 13, 9, 10}));
    System.out.println("kappa = " + Imbalances.of(w).kappa());
  }
}
