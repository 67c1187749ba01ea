package kappa.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kappa.checker.kernel.Independence;
import kappa.checker.kernel.Products;

/**
 * The kernel of an integer matrix with n columns. The checkpoint runs during long work, and may
 * throw to end it.
 */
final class Space {
  private final BigInteger[][] a;
  private final int n;
  private final Runnable checkpoint;

  Space(BigInteger[][] a, int n, Runnable checkpoint) {
    this.a = a;
    this.n = n;
    this.checkpoint = checkpoint;
  }

  /** The space of a problem, regardless of signs and relations. */
  static Space of(Instance problem, Runnable checkpoint) {
    Space kernel = new Space(problem.integerRows(), problem.columns(), checkpoint);
    return problem.span() ? kernel.dual() : kernel;
  }

  BigInteger[][] a() {
    return a;
  }

  int n() {
    return n;
  }

  Runnable checkpoint() {
    return checkpoint;
  }

  Pivots pivots() {
    return Pivots.on(a, n, IntStream.range(0, n).toArray(), checkpoint);
  }

  int rank() {
    return n - generators().length;
  }

  /** One kernel vector for each column outside a basis that the kernel has confirmed. */
  private BigInteger[][] generators() {
    Pivots pivots = pivots();
    boolean[] basis = pivots.basis();
    BigInteger[][] dependencies = new BigInteger[n][];
    Arrays.fill(dependencies, Combination.zeros(n));
    List<BigInteger[]> generators = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (!basis[j]) {
        checkpoint.run();
        BigInteger[] g = pivots.dependency(j);
        dependencies[j] = Combination.divide(g, Combination.content(g));
        generators.add(dependencies[j]);
      }
    }
    Rejection.confirm(Independence.isBasis(a, basis, pivots.leftInverse(), dependencies), "basis");
    return generators.toArray(new BigInteger[0][]);
  }

  /** The row span of the matrix: the vectors orthogonal to a basis of its kernel. */
  private Space dual() {
    return new Space(generators(), n, checkpoint);
  }

  /** The projection to the kept columns. */
  Space project(int[] kept, int[] dropped) {
    if (dropped.length == 0) {
      return this;
    }
    Pivots pivots = Pivots.on(a, n, dropped, checkpoint);
    List<BigInteger[]> rows = new ArrayList<>();
    for (int i = 0; i < a.length; i++) {
      if (pivots.basic[i] < 0) {
        BigInteger[] row = Combination.zeros(n);
        for (int j : kept) {
          row[j] = pivots.rows[i].entries[j];
        }
        Rejection.confirm(Products.isCombination(a, pivots.rows[i].y, row), "projection");
        rows.add(select(row, kept));
      }
    }
    // These rows vanish on the projection, and the ranks show that no more do.
    Space projection = new Space(rows.toArray(new BigInteger[0][]), kept.length, checkpoint);
    BigInteger[][] rest =
        Arrays.stream(a).map(row -> select(row, dropped)).toArray(BigInteger[][]::new);
    int droppedRank = new Space(rest, dropped.length, checkpoint).rank();
    Rejection.confirm(rank() == droppedRank + projection.rank(), "projection's rank");
    return projection;
  }

  /** Whether g is a nonzero vector of the space with minimal support. */
  boolean isElementary(BigInteger[] g) {
    int[] support = IntStream.range(0, n).filter(j -> g[j].signum() != 0).toArray();
    if (support.length == 0) {
      return false;
    }
    int last = support[support.length - 1];
    Pivots pivots = Pivots.on(a, n, Arrays.copyOf(support, support.length - 1), checkpoint);
    return Independence.isElementary(a, pivots.basis(), pivots.leftInverse(), g, last);
  }

  static BigInteger[] select(BigInteger[] vector, int[] indices) {
    BigInteger[] result = new BigInteger[indices.length];
    Arrays.setAll(result, k -> vector[indices[k]]);
    return result;
  }
}
