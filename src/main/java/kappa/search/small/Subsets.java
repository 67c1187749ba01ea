package kappa.search.small;

import java.util.stream.IntStream;

/** Subsets of a small ground set, as bit masks. */
public final class Subsets {
  private Subsets() {}

  /** The subsets of size k of n elements, in ascending order. */
  public static int[] of(int n, int k) {
    if (k == 0 || k > n) {
      return new int[k == 0 ? 1 : 0];
    }
    long count = 1;
    for (int t = 0; t < k; t++) {
      count = count * (n - t) / (t + 1);
    }
    int[] all = new int[Math.toIntExact(count)];
    int set = (1 << k) - 1;
    for (int t = 0; t < all.length; t++) {
      all[t] = set;
      int carried = set + Integer.lowestOneBit(set);
      set = carried | (((set ^ carried) >>> 2) >>> Integer.numberOfTrailingZeros(set));
    }
    return all;
  }

  /** The sign of the permutation that moves j in front of the set's smaller elements. */
  public static int sign(int set, int j) {
    return 1 - 2 * (Integer.bitCount(set & ((1 << j) - 1)) & 1);
  }

  public static IntStream elements(int set) {
    return IntStream.iterate(set, rest -> rest != 0, rest -> rest & (rest - 1))
        .map(Integer::numberOfTrailingZeros);
  }

  public static boolean has(int set, int j) {
    return ((set >> j) & 1) != 0;
  }
}
