package kappa.io.read;

import java.util.List;
import java.util.Locale;

/** The forms of a matrix file. */
public enum Format {
  DENSE("4ti2", "dense", "mat", "cmr-dense"),
  SPARSE("sparse", "cmr-sparse"),
  MATRIX_MARKET("matrix-market", "mtx", "mm", "matrixmarket"),
  TOPCOM("topcom"),
  BRACKETS("brackets", "python", "numpy", "sage", "matlab", "julia", "macaulay2", "mathematica"),
  LATEX("latex"),
  TABLE("table", "csv", "tsv"),
  MPS("mps"),
  LP("lp", "cplex");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  Format(String... names) {
    this.names = List.of(names);
  }

  /** The format that a value of {@code --format} names. */
  public static Format named(String name) {
    StringBuilder known = new StringBuilder();
    for (Format format : values()) {
      if (format.names.contains(name.toLowerCase(Locale.ROOT))) {
        return format;
      }
      known.append(known.isEmpty() ? "" : ", ").append(format.names.get(0));
    }
    throw new IllegalArgumentException("'" + name + "' is none of " + known);
  }
}
