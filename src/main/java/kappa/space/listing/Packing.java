package kappa.space.listing;

import java.math.BigInteger;
import java.util.Arrays;
import kappa.exact.integer.SparseVector;
import kappa.exact.integer.Words;

/**
 * Packs integer vectors into bytes whose unsigned order is the vectors' lexicographic order.
 *
 * <p>A small entry v is the byte 128 + v. Any other has a tag that grows with its length, then its
 * magnitude; beyond a word the length comes in four bytes after the tag. A negative entry is the
 * complement of its absolute value's bytes.
 */
final class Packing {
  private static final int ZERO = 128;
  private static final int SMALL = 111;
  private static final int TAG = 0xF0;
  private static final int BIG = TAG + 9;

  /** For each index, 1 + its position in the vector being packed; 0 between calls. */
  private final int[] positions;

  private byte[] buffer = new byte[0];
  private int length;

  /** Packs the first size entries of vectors that may be longer. */
  Packing(int size) {
    positions = new int[size];
  }

  /** The vector's bytes, after a leading byte by which lists are grouped. */
  byte[] pack(int group, SparseVector vector) {
    length = 0;
    reserve(1 + positions.length + 8 * vector.count());
    buffer[length++] = (byte) group;
    for (int k = 0; k < vector.count(); k++) {
      if (vector.index(k) < positions.length) {
        positions[vector.index(k)] = k + 1;
      }
    }
    for (int j = 0; j < positions.length; j++) {
      int k = positions[j] - 1;
      positions[j] = 0;
      if (k < 0) {
        buffer[length++] = (byte) ZERO;
      } else if (vector.isWide()) {
        put(vector.big(k));
      } else {
        put(vector.word(k));
      }
    }
    return Arrays.copyOf(buffer, length);
  }

  private void put(long value) {
    long magnitude = Math.abs(value);
    if (magnitude <= SMALL) {
      buffer[length++] = (byte) (ZERO + value);
      return;
    }
    int bytes = (71 - Long.numberOfLeadingZeros(magnitude)) / 8;
    putBytes(TAG + bytes, 1, value < 0);
    putBytes(magnitude, bytes, value < 0);
  }

  private void put(BigInteger value) {
    if (value.abs().bitLength() <= Words.BITS + 1) {
      put(value.longValue());
      return;
    }
    byte[] magnitude = value.abs().toByteArray();
    // The entries that follow still need their room as words.
    reserve(magnitude.length + 5 + 9 * positions.length);
    putBytes(BIG, 1, value.signum() < 0);
    putBytes(magnitude.length, 4, value.signum() < 0);
    for (byte b : magnitude) {
      putBytes(b, 1, value.signum() < 0);
    }
  }

  private void putBytes(long bits, int bytes, boolean negative) {
    for (int k = bytes - 1; k >= 0; k--) {
      buffer[length++] = (byte) ((negative ? ~bits : bits) >>> (8 * k));
    }
  }

  private void reserve(int bytes) {
    if (length + bytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, length + bytes);
    }
  }

  /** Fills in the packed vector's entries; false if one of them is no word. */
  static boolean unpack(byte[] packed, long[] words) {
    int at = 1;
    for (int j = 0; j < words.length; j++) {
      int first = packed[at++] & 0xFF;
      if (Math.abs(first - ZERO) <= SMALL) {
        words[j] = (long) first - ZERO;
      } else {
        int flip = first < ZERO ? 0xFF : 0;
        int bytes = (first ^ flip) - TAG;
        if (TAG + bytes == BIG) {
          return false;
        }
        long magnitude = read(packed, at, bytes, flip);
        at += bytes;
        words[j] = flip == 0 ? magnitude : -magnitude;
      }
    }
    return true;
  }

  static BigInteger[] unpack(byte[] packed, int size) {
    BigInteger[] entries = new BigInteger[size];
    int at = 1;
    for (int j = 0; j < size; j++) {
      int first = packed[at++] & 0xFF;
      int flip = first < ZERO ? 0xFF : 0;
      if (Math.abs(first - ZERO) <= SMALL) {
        entries[j] = BigInteger.valueOf(first - ZERO);
        continue;
      }
      boolean big = (first ^ flip) == BIG;
      byte[] magnitude = new byte[big ? (int) read(packed, at, 4, flip) : (first ^ flip) - TAG];
      at += big ? 4 : 0;
      for (int k = 0; k < magnitude.length; k++) {
        magnitude[k] = (byte) (packed[at++] ^ flip);
      }
      entries[j] = new BigInteger(flip == 0 ? 1 : -1, magnitude);
    }
    return entries;
  }

  private static long read(byte[] packed, int at, int bytes, int flip) {
    long value = 0;
    for (int k = 0; k < bytes; k++) {
      value = value << 8 | ((packed[at + k] & 0xFF) ^ flip);
    }
    return value;
  }
}
