package kappa.lattice;

import java.util.ArrayList;
import java.util.List;

/**
 * Vectors, indexed to tell whether one is conformally below a given one on the first n coordinates.
 * For each coordinate and small value, a bit set holds those that lie between 0 and that value
 * there; so a query tests 64 vectors at a time.
 */
final class Reducers {
  /** Entries beyond this are indexed as if they were this, and compared when the rest fits. */
  private static final int CLAMP = 15;

  private static final int VALUES = 2 * CLAMP + 1;

  private final int n;
  private final List<Point> points = new ArrayList<>();

  /** One bit set after another, each with room for this many words. */
  private long[] sets;

  private int stride = 1;

  Reducers(int n) {
    this.n = n;
    sets = new long[n * VALUES];
  }

  void add(Point r) {
    int k = points.size();
    if (k == 64 * stride) {
      long[] wider = new long[Math.multiplyExact(sets.length, 2)];
      for (int set = 0; set < n * VALUES; set++) {
        System.arraycopy(sets, set * stride, wider, 2 * set * stride, stride);
      }
      sets = wider;
      stride *= 2;
    }
    points.add(r);
    for (int j = 0; j < n; j++) {
      int value = clamp(r.words[j]);
      for (int t = value > 0 ? value : -CLAMP; t <= (value < 0 ? value : CLAMP); t++) {
        sets[(j * VALUES + CLAMP + t) * stride + (k >> 6)] |= 1L << k;
      }
    }
  }

  /** Whether one is below u − v. The buffer has n entries, and belongs to the calling thread. */
  boolean reduces(Point u, Point v, int[] offsets) {
    if (u.isWide() || v.isWide()) {
      Point c = u.minus(v);
      return points.stream().anyMatch(r -> r.isBelow(c, n));
    }
    long[] a = u.words;
    long[] b = v.words;
    for (int j = 0; j < n; j++) {
      offsets[j] = (j * VALUES + CLAMP + clamp(a[j] - b[j])) * stride;
    }
    int blocks = (points.size() + 63) >> 6;
    for (int block = 0; block < blocks; block++) {
      for (long fit = fitting(offsets, block); fit != 0; fit &= fit - 1) {
        if (isBelow(points.get(block << 6 | Long.numberOfTrailingZeros(fit)).words, a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Looks at eight coordinates between tests, since a mispredicted branch costs as much. */
  private long fitting(int[] offsets, int block) {
    long[] all = sets;
    long fit = -1;
    int j = 0;
    for (; j + 8 <= n && fit != 0; j += 8) {
      fit &= all[offsets[j] + block] & all[offsets[j + 1] + block];
      fit &= all[offsets[j + 2] + block] & all[offsets[j + 3] + block];
      fit &= all[offsets[j + 4] + block] & all[offsets[j + 5] + block];
      fit &= all[offsets[j + 6] + block] & all[offsets[j + 7] + block];
    }
    for (int rest = fit == 0 ? n : j; rest < n; rest++) {
      fit &= all[offsets[rest] + block];
    }
    return fit;
  }

  /** The signs are known to fit. */
  private boolean isBelow(long[] r, long[] a, long[] b) {
    for (int j = 0; j < n; j++) {
      if (Math.abs(r[j]) > Math.abs(a[j] - b[j])) {
        return false;
      }
    }
    return true;
  }

  private static int clamp(long value) {
    return (int) Math.max(-CLAMP, Math.min(CLAMP, value));
  }
}
