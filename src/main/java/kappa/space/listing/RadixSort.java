package kappa.space.listing;

import java.util.Arrays;

/**
 * Sorts distinct byte strings, none a prefix of another, most significant byte first. Circuits
 * share long prefixes, which a comparison sort would read again and again.
 */
final class RadixSort {
  private static final int FEW = 32;

  private final byte[][] strings;
  private final byte[][] spare;
  private final byte[] digits;
  private final int[] counts = new int[256];

  /** Triples (from, to, depth) that are still to be sorted. */
  private int[] pending = new int[3 * 256];

  private int height;

  private RadixSort(byte[][] strings) {
    this.strings = strings;
    spare = new byte[strings.length][];
    digits = new byte[strings.length];
  }

  static void sort(byte[][] strings) {
    RadixSort sort = new RadixSort(strings);
    sort.push(0, strings.length, 0);
    while (sort.height > 0) {
      sort.height -= 3;
      int at = sort.height;
      sort.distribute(sort.pending[at], sort.pending[at + 1], sort.pending[at + 2]);
    }
  }

  private void push(int from, int to, int depth) {
    if (to - from <= FEW) {
      insertionSort(from, to, depth);
      return;
    }
    if (height == pending.length) {
      pending = Arrays.copyOf(pending, 2 * height);
    }
    pending[height++] = from;
    pending[height++] = to;
    pending[height++] = depth;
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
