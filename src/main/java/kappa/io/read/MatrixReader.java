package kappa.io.read;

import java.util.Locale;
import kappa.exact.Matrix;
import kappa.io.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads a matrix in a given or a detected form. */
final class MatrixReader {
  private MatrixReader() {}

  static Matrix read(Source source, @Nullable Format requested) {
    Source bare = source.withoutComments();
    String start = source.text().stripLeading();
    boolean banner =
        start
            .substring(0, Math.min(14, start.length()))
            .toLowerCase(Locale.ROOT)
            .equals("%%matrixmarket");
    if (bare.text().isBlank() && !banner) {
      throw source.error(1, "the file holds no matrix");
    }
    if (requested == Format.MATRIX_MARKET || (requested == null && banner)) {
      return MatrixMarketReader.read(source);
    }
    if (hasWords(bare.text())) {
      Losses.refuse(bare);
    }
    Format format = requested == null ? Detection.of(bare) : requested;
    try {
      return switch (format) {
        case DENSE -> CountedReader.dense(bare);
        case SPARSE -> CountedReader.sparse(bare);
        case MATRIX_MARKET -> MatrixMarketReader.read(source);
        case TOPCOM -> BracketReader.topcom(bare);
        case BRACKETS -> BracketReader.read(bare);
        case LATEX -> LatexReader.read(bare);
        case TABLE -> TableReader.read(bare);
        case MPS, LP -> throw new IllegalArgumentException("a program is no matrix");
      };
    } catch (BadInput e) {
      boolean guessed = requested == null && (format == Format.DENSE || format == Format.SPARSE);
      throw guessed && Detection.isRectangular(bare.lines())
          ? e.withHint("if the first line is a row, say --format table")
          : e;
    }
  }

  /** Whether there is anything but integers, which spares most files the patterns. */
  private static boolean hasWords(String text) {
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c > '9' || c == '.') {
        return true;
      }
    }
    return false;
  }
}
