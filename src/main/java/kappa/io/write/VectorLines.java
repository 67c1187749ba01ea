package kappa.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappa.exact.Matrix;
import kappa.exact.Vector;
import kappa.space.listing.Parallel;
import kappa.space.listing.SortedVectors;

/**
 * Writes vectors byte for byte as 4ti2 does: "count n", then entries two wide, each with a blank.
 * An instance formats one block of lines at a time.
 */
public final class VectorLines {
  private static final int BLOCK_ENTRIES = 1 << 17;
  private static final int MAX_BLOCKS = 8;
  private static final int WORD_WIDTH = 21;

  /** The two characters of each number from −9 to 99. */
  private static final byte[] SHORT = new byte[2 * 109];

  static {
    for (int value = -9; value < 100; value++) {
      SHORT[2 * (value + 9)] = (byte) (value < 0 ? '-' : value < 10 ? ' ' : '0' + value / 10);
      SHORT[2 * (value + 9) + 1] = (byte) ('0' + Math.abs(value) % 10);
    }
  }

  private final SortedVectors vectors;
  private final long[] words;
  private byte[] buffer = new byte[0];
  private int length;

  private VectorLines(SortedVectors vectors) {
    this.vectors = vectors;
    words = new long[vectors.columns()];
  }

  /** Rows of any rationals, which only kappa reads back if they are not integers. */
  public static void write(Matrix a, OutputStream out) throws IOException {
    write(IntStream.range(0, a.rows()).mapToObj(a::row).toList(), a.columns(), 1, out);
  }

  public static void write(List<Vector> list, int columns, int threads, OutputStream out)
      throws IOException {
    out.write(ascii(list.size() + " " + columns + "\n"));
    if (!(list instanceof SortedVectors vectors)) {
      for (Vector vector : list) {
        out.write(line(vector));
      }
      return;
    }
    int lines = 1 + BLOCK_ENTRIES / (vectors.columns() + 1);
    VectorLines[] blocks = new VectorLines[Math.min(MAX_BLOCKS, vectors.size() / lines + 1)];
    for (int b = 0; b < blocks.length; b++) {
      blocks[b] = new VectorLines(vectors);
    }
    for (int done = 0; done < vectors.size(); done += lines * blocks.length) {
      int start = done;
      Parallel.forEach(blocks.length, threads, b -> blocks[b].format(start + b * lines, lines));
      for (VectorLines block : blocks) {
        out.write(block.buffer, 0, block.length);
      }
    }
  }

  private void format(int from, int lines) {
    length = 0;
    for (int k = from; k < Math.min(from + lines, vectors.size()); k++) {
      if (vectors.readWords(k, words)) {
        appendWords();
      } else {
        append(vectors.get(k));
      }
    }
  }

  private void appendWords() {
    reserve(WORD_WIDTH * words.length + 1);
    byte[] bytes = buffer;
    int at = length;
    for (long value : words) {
      if (value > -10 && value < 100) {
        bytes[at] = SHORT[2 * (int) value + 18];
        bytes[at + 1] = SHORT[2 * (int) value + 19];
        at += 2;
      } else {
        at = putDigits(bytes, at, value);
      }
      bytes[at++] = ' ';
    }
    bytes[at] = '\n';
    length = at + 1;
  }

  private static int putDigits(byte[] bytes, int start, long value) {
    bytes[start] = '-';
    int end = start + (int) (value >>> 63) + 2;
    long rest = Math.abs(value);
    for (long above = rest / 100; above != 0; above /= 10) {
      end++;
    }
    for (int at = end - 1; rest != 0; rest /= 10) {
      bytes[at--] = (byte) ('0' + rest % 10);
    }
    return end;
  }

  private static byte[] line(Vector vector) {
    StringBuilder line = new StringBuilder();
    for (int j = 0; j < vector.size(); j++) {
      String digits = vector.get(j).toString();
      line.append(digits.length() < 2 ? " " : "").append(digits).append(' ');
    }
    return ascii(line.append('\n').toString());
  }

  private void append(Vector vector) {
    byte[] bytes = line(vector);
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
  }

  private void reserve(int bytes) {
    if (length + bytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (length + bytes));
    }
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
