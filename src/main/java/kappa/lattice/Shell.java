package kappa.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Vectors of one norm, indexed by the signs of their first n entries. */
final class Shell {
  final List<Point> points = new ArrayList<>();
  private final int n;

  /** For each block of 64 vectors and each coordinate: those positive there, those negative. */
  private long[] signs = new long[0];

  Shell(int n) {
    this.n = n;
  }

  void add(Point v) {
    int k = points.size();
    int start = (k >> 6) * 2 * n;
    if (start + 2 * n > signs.length) {
      signs = Arrays.copyOf(signs, 2 * (start + n));
    }
    points.add(v);
    for (int j = 0; j < n; j++) {
      if (v.words[j] != 0) {
        signs[start + 2 * j + (v.words[j] > 0 ? 0 : 1)] |= 1L << k;
      }
    }
  }

  /** The places of u's signs within a block. */
  static int[] places(Point u, int n) {
    int[] places = new int[n];
    int count = 0;
    for (int j = 0; j < n; j++) {
      if (u.words[j] != 0) {
        places[count++] = 2 * j + (u.words[j] > 0 ? 0 : 1);
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** Those of the block, below the limit, that have none of these signs. */
  long avoiding(int[] places, int block, int limit) {
    int start = block * 2 * n;
    long sharing = 0;
    for (int place : places) {
      sharing |= signs[start + place];
    }
    int count = limit - 64 * block;
    return ~sharing & (count >= 64 ? -1 : (1L << count) - 1);
  }
}
