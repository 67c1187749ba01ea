package kappa.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import kappa.exact.integer.SparseVector;
import kappa.space.listing.SortedVectors;

/**
 * Writes vectors byte for byte as 4ti2 does: "count n", then entries two wide, each with a blank.
 */
public final class VectorLines {
  private static final int FLUSH_AT = 1 << 16;
  private static final int WORD_WIDTH = 21;

  /** A row of zeros, to copy runs from. */
  private final byte[] zeros;

  private byte[] buffer;
  private int length;

  private VectorLines(int columns) {
    zeros = " 0 ".repeat(columns).getBytes(StandardCharsets.US_ASCII);
    buffer = new byte[FLUSH_AT + WORD_WIDTH * columns + 1];
  }

  public static void write(SortedVectors vectors, OutputStream out) throws IOException {
    int n = vectors.columns();
    out.write((vectors.size() + " " + n + "\n").getBytes(StandardCharsets.US_ASCII));
    VectorLines lines = new VectorLines(n);
    SparseVector vector = new SparseVector(n);
    for (int k = 0; k < vectors.size(); k++) {
      vectors.read(k, vector);
      lines.append(vector, n);
      if (lines.length >= FLUSH_AT) {
        out.write(lines.buffer, 0, lines.length);
        lines.length = 0;
      }
    }
    out.write(lines.buffer, 0, lines.length);
  }

  private void append(SparseVector vector, int n) {
    int next = 0;
    for (int k = 0; k < vector.count(); k++) {
      appendZeros(vector.index(k) - next);
      next = vector.index(k) + 1;
      if (vector.isWide()) {
        appendDigits(vector.big(k).toString(), n);
      } else {
        appendWord(vector.word(k));
      }
    }
    appendZeros(n - next);
    buffer[length++] = '\n';
  }

  private void appendZeros(int count) {
    System.arraycopy(zeros, 0, buffer, length, 3 * count);
    length += 3 * count;
  }

  private void appendWord(long value) {
    long rest = Math.abs(value);
    if (value < 10) {
      buffer[length++] = (byte) (value < 0 ? '-' : ' ');
    }
    int digits = 1;
    for (long power = 10; digits < 19 && power <= rest; power *= 10) {
      digits++;
    }
    for (int k = length + digits - 1; k >= length; k--) {
      buffer[k] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
    buffer[length++] = ' ';
  }

  private void appendDigits(String digits, int n) {
    byte[] bytes =
        ((digits.length() < 2 ? " " : "") + digits + " ").getBytes(StandardCharsets.US_ASCII);
    int needed = length + bytes.length + WORD_WIDTH * n + 1;
    if (needed > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * needed);
    }
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
  }
}
