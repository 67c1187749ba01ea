package kappa.exact.integer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what each of many numbers x shares with the others, gcd(x, P/x) for their product P, in
 * nearly linear time.
 *
 * <p>P/x is congruent modulo x to S = Σ P/x. So the fractional part of S/P, multiplied down the
 * tree by each sibling, arrives at x as ((P/x) mod x)/x: Bernstein's scaled remainder tree.
 */
final class ProductTree {
  /** Each level adds at most one unit in the last place, and there are fewer than 32 levels. */
  private static final int GUARD_BITS = 8;

  private final BigInteger product;

  /** The sum of the leaves' bit lengths, so that 2^bits exceeds the product. */
  private final int bits;

  private final @Nullable ProductTree left;
  private final @Nullable ProductTree right;

  /** The sum of product/x over the leaves x. Released once the parent has its own. */
  private BigInteger cofactors;

  private ProductTree(List<BigInteger> values, Runnable checkpoint) {
    if (values.size() == 1) {
      left = null;
      right = null;
      product = values.get(0);
      bits = product.bitLength();
      cofactors = BigInteger.ONE;
    } else {
      int half = values.size() / 2;
      left = new ProductTree(values.subList(0, half), checkpoint);
      right = new ProductTree(values.subList(half, values.size()), checkpoint);
      checkpoint.run();
      product = Giants.multiply(left.product, right.product);
      bits = Math.addExact(left.bits, right.bits);
      cofactors =
          Giants.multiply(left.cofactors, right.product)
              .add(Giants.multiply(right.cofactors, left.product));
      left.cofactors = BigInteger.ZERO;
      right.cofactors = BigInteger.ZERO;
    }
  }

  /** Adds gcd(x, P/x) to shared for each of the positive values x, in their order. */
  static void sharedParts(List<BigInteger> values, List<BigInteger> shared, Runnable checkpoint) {
    ProductTree root = new ProductTree(values, checkpoint);
    checkpoint.run();
    BigInteger scaled = root.cofactors.shiftLeft(root.bits + GUARD_BITS);
    root.descend(Giants.divide(scaled, root.product), shared, checkpoint);
  }

  /** The argument is S/product in fixed point, with bits + GUARD_BITS binary places. */
  private void descend(BigInteger quotient, List<BigInteger> shared, Runnable checkpoint) {
    checkpoint.run();
    int places = bits + GUARD_BITS;
    BigInteger fraction = quotient.subtract(quotient.shiftRight(places).shiftLeft(places));
    if (left == null || right == null) {
      BigInteger doubled = fraction.multiply(product).shiftRight(places - 1);
      shared.add(Lehmer.gcd(doubled.add(BigInteger.ONE).shiftRight(1), product));
      return;
    }
    left.descend(
        Giants.multiply(fraction, right.product).shiftRight(right.bits), shared, checkpoint);
    right.descend(
        Giants.multiply(fraction, left.product).shiftRight(left.bits), shared, checkpoint);
  }
}
