package kappa.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Immutable bounds around 0 on the vectors of a Graver basis. A free coordinate has none, and does
 * not count when vectors are compared. A method throws {@link IllegalArgumentException} for a bound
 * that excludes 0, and for a coordinate that would be both free and bounded.
 */
public final class Box {
  private final /*@ spec_public @*/ List<Optional<BigInteger>> lower;
  private final /*@ spec_public @*/ List<Optional<BigInteger>> upper;
  private final /*@ spec_public @*/ List<Boolean> free;

  private Box(
      List<Optional<BigInteger>> lower, List<Optional<BigInteger>> upper, List<Boolean> free) {
    this.lower = lower;
    this.upper = upper;
    this.free = free;
  }

  /** All of Z^n. */
  /*@ ensures \result.size() == n && (\forall int j; 0 <= j && j < n;
  @     !\result.lower(j).isPresent() && !\result.upper(j).isPresent() && !\result.isFree(j));
  @*/
  public static Box unbounded(int n) {
    Optional<BigInteger> none = Optional.empty();
    List<Optional<BigInteger>> open = Collections.nCopies(n, none);
    return new Box(open, open, Collections.nCopies(n, Boolean.FALSE));
  }

  /** The same, with x_j at least the bound. */
  /*@ ensures \result.lower(j).get().equals(bound) && \result.upper == upper; @*/
  public Box withLower(int j, BigInteger bound) {
    require(bound.signum() <= 0 && !isFree(j), j);
    return new Box(replaced(lower, j, Optional.of(bound)), upper, free);
  }

  /** The same, with x_j at most the bound. */
  /*@ ensures \result.upper(j).get().equals(bound) && \result.lower == lower; @*/
  public Box withUpper(int j, BigInteger bound) {
    require(bound.signum() >= 0 && !isFree(j), j);
    return new Box(lower, replaced(upper, j, Optional.of(bound)), free);
  }

  /** The same, with x_j free. */
  /*@ ensures \result.isFree(j) && \result.lower == lower && \result.upper == upper; @*/
  public Box withFree(int j) {
    require(lower(j).isEmpty() && upper(j).isEmpty(), j);
    return new Box(lower, upper, replaced(free, j, Boolean.TRUE));
  }

  /** The number n of coordinates. */
  /*@ ensures \result == free.size(); @*/
  public /*@ pure @*/ int size() {
    return free.size();
  }

  /** The lower bound on x_j, if there is one. */
  /*@ ensures \result == lower.get(j); @*/
  public /*@ pure @*/ Optional<BigInteger> lower(int j) {
    return lower.get(j);
  }

  /** The upper bound on x_j, if there is one. */
  /*@ ensures \result == upper.get(j); @*/
  public /*@ pure @*/ Optional<BigInteger> upper(int j) {
    return upper.get(j);
  }

  /** Whether x_j is free. */
  /*@ ensures \result == free.get(j).booleanValue(); @*/
  public /*@ pure @*/ boolean isFree(int j) {
    return free.get(j).booleanValue();
  }

  /*@ pure @*/ boolean allows(int j, BigInteger x) {
    return (lower(j).isEmpty() || lower(j).get().compareTo(x) <= 0)
        && (upper(j).isEmpty() || upper(j).get().compareTo(x) >= 0);
  }

  private static void require(boolean allowed, int j) {
    if (!allowed) {
      throw new IllegalArgumentException(
          "coordinate " + j + " must allow 0, and be unbounded if free");
    }
  }

  private static <T> List<T> replaced(List<T> list, int j, T value) {
    List<T> copy = new ArrayList<>(list);
    copy.set(j, value);
    return copy;
  }
}
