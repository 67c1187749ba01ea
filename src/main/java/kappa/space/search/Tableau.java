package kappa.space.search;

import java.util.Arrays;
import kappa.exact.integer.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * A node of the search: it stands for the circuits that contain every chosen element and no
 * excluded one. The chosen elements are basic, in the first rows.
 *
 * <p>Pivots are Bareiss steps. A row that a pivot does not touch stays shared with the parent node,
 * scaled by an earlier determinant, which is the row's entry at its own basic element.
 */
final class Tableau {
  private final int elements;
  private final Row[] rows;
  private final int[] basic;

  /** Storage for the rows that this node has changed. */
  private final @Nullable Row[] own;

  private int chosenCount;

  /** The row that is scaled by the current determinant. */
  private int pivotRow;

  private final long[] chosen;

  /** The elements that are neither chosen nor excluded, and the nonbasic ones among them. */
  private final long[] open;

  private final long[] nonbasic;
  private final long[] live;

  /** The root node of a tableau whose rows share one determinant. */
  Tableau(int elements, Row[] rows, int[] basic) {
    this.elements = elements;
    this.rows = rows;
    this.basic = basic;
    own = new Row[rows.length];
    chosen = Bits.empty(elements);
    open = Bits.empty(elements);
    for (int e = 0; e < elements; e++) {
      Bits.add(open, e);
    }
    live = Arrays.copyOf(open, open.length);
    nonbasic = Arrays.copyOf(open, open.length);
    for (int e : basic) {
      Bits.remove(nonbasic, e);
    }
  }

  /** A node with storage of its own, which starts as a root. */
  Tableau copy() {
    return new Tableau(
        elements, Arrays.copyOf(rows, rows.length), Arrays.copyOf(basic, basic.length));
  }

  int elements() {
    return elements;
  }

  int rank() {
    return rows.length;
  }

  /** The cocircuit of row i among the elements not excluded. */
  long[] cocircuit(int i) {
    return rows[i].support;
  }

  /** A rough cost of one pivot, to pace the polling of the clock. */
  long cost() {
    return (rows[pivotRow].isWide() ? 64L : 1L) * rows.length * elements;
  }

  /** Becomes the other node, sharing its rows. */
  void reset(Tableau other) {
    System.arraycopy(other.rows, 0, rows, 0, rows.length);
    System.arraycopy(other.basic, 0, basic, 0, basic.length);
    for (int w = 0; w < open.length; w++) {
      chosen[w] = other.chosen[w];
      open[w] = other.open[w];
      nonbasic[w] = other.nonbasic[w];
      live[w] = other.live[w];
    }
    chosenCount = other.chosenCount;
    pivotRow = other.pivotRow;
  }

  /** Chooses an open element that the chosen ones do not span. Only straight after a reset. */
  void choose(int e) {
    int i = chosenCount;
    while (!Bits.has(rows[i].support, e)) {
      i++;
    }
    int target = chosenCount++;
    Row row = rows[i];
    rows[i] = rows[target];
    rows[target] = row;
    int leaving = basic[i];
    basic[i] = basic[target];
    basic[target] = leaving;
    pivotRow = pivotRow == i ? target : pivotRow == target ? i : pivotRow;
    if (leaving != e) {
      pivot(target, e);
    }
    Bits.add(chosen, e);
    Bits.remove(open, e);
  }

  /** Excludes an open element. A basic one first leaves the basis, unless it is a coloop. */
  void exclude(int e) {
    if (!Bits.has(nonbasic, e)) {
      int i = chosenCount;
      while (basic[i] != e) {
        i++;
      }
      int entering = Bits.firstCommon(rows[i].support, nonbasic);
      if (entering >= 0) {
        pivot(i, entering);
      }
    }
    Bits.remove(nonbasic, e);
    Bits.remove(open, e);
    Bits.remove(live, e);
  }

  /** Makes the nonbasic element e basic in row i, where it is nonzero. */
  void pivot(int i, int e) {
    if (!rows[i].matches(basic[i], rows[pivotRow], basic[pivotRow])) {
      Row scaled = own(i);
      scaled.setScaled(rows[i], basic[i], rows[pivotRow], basic[pivotRow], live);
      rows[i] = scaled;
    }
    for (int k = 0; k < rows.length; k++) {
      if (k != i && Bits.has(rows[k].support, e)) {
        Row eliminated = own(k);
        eliminated.setEliminated(rows[k], basic[k], rows[i], e, live);
        rows[k] = eliminated;
      }
    }
    Bits.add(nonbasic, basic[i]);
    Bits.remove(nonbasic, e);
    basic[i] = e;
    pivotRow = i;
  }

  private Row own(int i) {
    Row row = own[i];
    if (row == null) {
      row = new Row(elements);
      own[i] = row;
    }
    return row;
  }

  /** The nonbasic elements of row i's cocircuit. */
  int[] candidates(int i) {
    int[] result = new int[elements];
    int count = 0;
    for (int e = 0; e < elements; e++) {
      if (Bits.has(nonbasic, e) && Bits.has(rows[i].support, e)) {
        result[count++] = e;
      }
    }
    return Arrays.copyOf(result, count);
  }

  /**
   * Excludes the elements that the chosen ones span, since a circuit contains no other. Leaves in
   * closing those that form a circuit with all of the chosen ones.
   */
  void excludeSpanned(long[] closing) {
    for (int w = 0; w < open.length; w++) {
      long spanned = nonbasic[w];
      for (int i = chosenCount; i < rows.length && spanned != 0; i++) {
        spanned &= ~rows[i].support[w];
      }
      nonbasic[w] &= ~spanned;
      open[w] &= ~spanned;
      live[w] &= ~spanned;
      for (int i = 0; i < chosenCount && spanned != 0; i++) {
        spanned &= rows[i].support[w];
      }
      closing[w] = spanned;
    }
  }

  /** The dimension of the space that is left. */
  int nullity() {
    return Bits.countCommon(nonbasic, nonbasic);
  }

  /** At nullity 1, the element whose fundamental circuit contains all chosen ones; or −1. */
  int lastCircuit() {
    int e = Bits.firstCommon(nonbasic, nonbasic);
    for (int i = 0; i < chosenCount; i++) {
      if (!Bits.has(rows[i].support, e)) {
        return -1;
      }
    }
    return e;
  }

  /** Writes the fundamental circuit of a nonbasic element. */
  void fundamentalCircuit(int e, SparseVector out) {
    out.clear();
    Row determinant = rows[pivotRow];
    determinant.appendEntry(out, e, basic[pivotRow]);
    for (int i = 0; i < rows.length; i++) {
      if (Bits.has(rows[i].support, e)) {
        rows[i].appendBasicValue(out, basic[i], e, determinant, basic[pivotRow]);
      }
    }
  }

  /**
   * The element to branch on, or −1 if the node holds no circuit. A circuit never meets a cocircuit
   * in one element, so a cocircuit with one chosen element must supply another: take the one that
   * leaves the fewest options, among the rows and the given short cocircuits.
   */
  int branch(long[][] shortCocircuits) {
    long[] best = nonbasic;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < chosenCount; i++) {
      int options = Bits.countCommon(rows[i].support, nonbasic);
      if (options < fewest) {
        fewest = options;
        best = rows[i].support;
      }
    }
    int met = Math.min(chosenCount, 1);
    for (int c = 0; c < shortCocircuits.length && fewest > 0; c++) {
      long[] cocircuit = shortCocircuits[c];
      if (Bits.countCommon(cocircuit, chosen) == met) {
        int options = Bits.countCommon(cocircuit, open);
        if (options < fewest && options + met > 0) {
          fewest = options;
          best = cocircuit;
        }
      }
    }
    int cheap = Bits.firstCommon(best, nonbasic);
    return cheap >= 0 ? cheap : Bits.firstCommon(best, open);
  }
}
