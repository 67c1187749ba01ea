package kappa.measure;

import java.math.BigInteger;
import kappa.exact.Matrix;
import kappa.exact.Vector;

/** An upper bound on the imbalances that needs no enumeration. */
public final class Hadamard {
  private Hadamard() {}

  /*@ public static pure model BigInteger squares(Matrix a, int m) {
  @   if (m <= 0) { return BigInteger.ONE; }
  @   Vector row = a.row(m - 1).primitive();
  @   return squares(a, m - 1).multiply(row.isZero() ? BigInteger.ONE : row.dot(row).numerator());
  @ }
  @*/

  /**
   * A bound on κ and κ̄ of both the kernel and the row span of the matrix: the product of the
   * lengths of its nonzero rows, each scaled to coprime integers, rounded up. It bounds every
   * subdeterminant, and so every entry of a circuit (Proposition 3.2).
   */
  /*@ ensures \result.multiply(\result).compareTo(squares(a, a.rows())) >= 0;
  @ ensures \result.subtract(BigInteger.ONE).pow(2).compareTo(squares(a, a.rows())) < 0;
  @*/
  public static /*@ pure @*/ BigInteger bound(Matrix a) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < a.rows(); i++) {
      Vector row = a.row(i).primitive();
      product = product.multiply(row.dot(row).numerator().max(BigInteger.ONE));
    }
    BigInteger root = product.sqrt();
    return root.multiply(root).equals(product) ? root : root.add(BigInteger.ONE);
  }
}
