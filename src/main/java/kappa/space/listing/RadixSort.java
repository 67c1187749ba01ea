package kappa.space.listing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Sorts distinct byte strings, none a prefix of another, most significant byte first. Circuits
 * share long prefixes, which a comparison sort would read again and again.
 */
final class RadixSort {
  private static final int FEW = 16;
  private static final int SHARE = 1 << 12;

  private final byte[][] strings;
  private final byte[][] spare;
  private final byte[] digits;
  private final int[] counts = new int[256];

  /** The ranges that are still to be sorted: from, to, and the length of their common prefix. */
  private final Deque<int[]> pending = new ArrayDeque<>();

  private RadixSort(byte[][] strings, byte[][] spare, byte[] digits) {
    this.strings = strings;
    this.spare = spare;
    this.digits = digits;
  }

  static void sort(byte[][] strings, int threads) {
    RadixSort top = new RadixSort(strings, new byte[strings.length][], new byte[strings.length]);
    top.push(0, strings.length, 0);
    List<int[]> shares = top.splitDownTo(Math.max(SHARE, strings.length / 4 / threads));
    Parallel.forEach(
        shares.size(),
        strings.length > SHARE ? threads : 1,
        k -> {
          RadixSort share = new RadixSort(strings, top.spare, top.digits);
          share.pending.push(shares.get(k));
          share.splitDownTo(0);
        });
  }

  /** Distributes the pending ranges above that length, and returns the others. */
  private List<int[]> splitDownTo(int length) {
    List<int[]> left = new ArrayList<>();
    while (!pending.isEmpty()) {
      int[] range = pending.pop();
      if (range[1] - range[0] > length) {
        distribute(range[0], range[1], range[2]);
      } else {
        left.add(range);
      }
    }
    return left;
  }

  private void push(int from, int to, int depth) {
    if (to - from > FEW) {
      pending.push(new int[] {from, to, depth});
    } else {
      insertionSort(from, to, depth);
    }
  }

  private void distribute(int from, int to, int depth) {
    int low = 255;
    int high = 0;
    for (int k = from; k < to; k++) {
      digits[k] = strings[k][depth];
      int digit = digits[k] & 0xFF;
      counts[digit]++;
      low = Math.min(low, digit);
      high = Math.max(high, digit);
    }
    int end = from;
    for (int digit = low; digit <= high; digit++) {
      int count = counts[digit];
      counts[digit] = end;
      end += count;
    }
    for (int k = from; k < to; k++) {
      spare[counts[digits[k] & 0xFF]++] = strings[k];
    }
    System.arraycopy(spare, from, strings, from, to - from);
    int start = from;
    for (int digit = low; digit <= high; digit++) {
      push(start, counts[digit], depth + 1);
      start = counts[digit];
      counts[digit] = 0;
    }
  }

  private void insertionSort(int from, int to, int depth) {
    for (int k = from + 1; k < to; k++) {
      byte[] string = strings[k];
      int at = k;
      while (at > from && precedes(string, strings[at - 1], depth)) {
        strings[at] = strings[at - 1];
        at--;
      }
      strings[at] = string;
    }
  }

  private static boolean precedes(byte[] a, byte[] b, int depth) {
    int at = depth;
    while (a[at] == b[at]) {
      at++;
    }
    return (a[at] & 0xFF) < (b[at] & 0xFF);
  }
}
