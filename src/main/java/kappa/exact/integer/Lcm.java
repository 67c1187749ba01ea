package kappa.exact.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * The least common multiple of a stream of positive integers, without quadratic cost. Words are
 * factored, and only the highest power of each prime is kept. Longer numbers lose their small
 * primes, and are then joined through a {@link ProductTree}.
 */
public final class Lcm {
  private static final int STRIPPED_PRIMES = 25;
  private static final int MAX_SEEN = 1 << 19;
  private static final long PENDING_BITS = 1L << 27;

  private final Runnable checkpoint;
  private final /*@ spec_public @*/ Map<Long, Integer> exponents = new HashMap<>();
  private final /*@ spec_public @*/ Set<BigInteger> longer = new HashSet<>();
  private long longerBits;
  private long foldAt = PENDING_BITS;

  /** Words added lately, by hash. A collision only costs a second factorisation. */
  private long[] seen = new long[1 << 6];

  private int misses;

  /** Starts at 1. The checkpoint runs between long operations, and may throw to end them. */
  /*@ ensures current().equals(BigInteger.ONE); @*/
  public Lcm(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /*@ public static pure model boolean isLcm(BigInteger l, BigInteger a, BigInteger b) {
  @   return l.multiply(a.gcd(b)).equals(a.multiply(b));
  @ }
  @ public pure model BigInteger current() {
  @   BigInteger l = BigInteger.ONE;
  @   for (Long prime : exponents.keySet()) {
  @     l = l.multiply(BigInteger.valueOf(prime.longValue()).pow(exponents.get(prime).intValue()));
  @   }
  @   for (BigInteger x : longer) { l = l.multiply(x.divide(l.gcd(x))); }
  @   return l;
  @ }
  @*/

  // At run time, additions are checked only while that is cheap.
  /*+RAC@ public pure model BigInteger brief() {
  @   if (exponents.size() + longer.size() > 12) { return BigInteger.ZERO; }
  @   return current();
  @ }
  @*/

  /** Includes a positive word. */
  /*@ requires 0 < word && Words.isWord(word);
  @*/
  /*-RAC@ ensures isLcm(current(), \old(current()), BigInteger.valueOf(word)); @*/
  /*+RAC@ ensures \old(brief()).signum() == 0 || isLcm(current(), \old(brief()), BigInteger.valueOf(word)); @*/
  public void add(long word) {
    int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> 40) & (seen.length - 1);
    if (seen[slot] == word) {
      return;
    }
    seen[slot] = word;
    if (++misses > seen.length / 4 && seen.length < MAX_SEEN) {
      seen = new long[Math.min(seen.length * 16, MAX_SEEN)];
    }
    long[] primes = Primes.factor(word);
    int start = 0;
    for (int k = 1; k <= primes.length; k++) {
      if (k == primes.length || primes[k] != primes[start]) {
        raise(primes[start], k - start);
        start = k;
      }
    }
  }

  /** Includes a positive integer. */
  /*@ requires number.signum() > 0;
  @*/
  /*-RAC@ ensures isLcm(current(), \old(current()), number); @*/
  /*+RAC@ ensures \old(brief()).signum() == 0 || isLcm(current(), \old(brief()), number); @*/
  public void add(BigInteger number) {
    BigInteger rest = number;
    for (int k = 0; k < STRIPPED_PRIMES && !isDone(rest); k++) {
      BigInteger prime = BigInteger.valueOf(Primes.SMALL[k]);
      int exponent = 0;
      BigInteger[] division = rest.divideAndRemainder(prime);
      while (division[1].signum() == 0) {
        exponent++;
        rest = division[0];
        division = rest.divideAndRemainder(prime);
      }
      raise(Primes.SMALL[k], exponent);
    }
    if (rest.bitLength() <= Words.BITS) {
      add(rest.longValueExact());
    } else {
      keep(rest);
    }
  }

  /** Includes all that the other has been given. */
  /*@ ensures isLcm(current(), \old(current()), other.current()); @*/
  public void addAll(Lcm other) {
    other.exponents.forEach(this::raise);
    other.longer.forEach(this::keep);
  }

  /** The least common multiple of the numbers so far. */
  /*@ ensures \result.equals(current()); @*/
  public /*@ pure @*/ BigInteger value() {
    List<BigInteger> values = new ArrayList<>(longer);
    exponents.forEach((prime, exponent) -> values.add(BigInteger.valueOf(prime).pow(exponent)));
    if (longer.isEmpty()) {
      return fold(values, Giants::multiply);
    }
    // With g = gcd(x, P/x), the lcm is the product of all x/g times the lcm of all g.
    List<BigInteger> shared = new ArrayList<>();
    ProductTree.sharedParts(values, shared, checkpoint);
    Lcm common = new Lcm(checkpoint);
    common.foldAt = Long.MAX_VALUE;
    for (int k = 0; k < values.size(); k++) {
      checkpoint.run();
      values.set(k, values.get(k).divide(shared.get(k)));
      common.add(shared.get(k));
    }
    boolean shrank = 4 * common.longerBits <= 3 * longerBits;
    BigInteger rest = shrank ? common.value() : fold(shared, Giants::lcm);
    return Giants.multiply(fold(values, Giants::multiply), rest);
  }

  private boolean isDone(BigInteger rest) {
    return rest.bitLength() <= Words.BITS || longer.contains(rest);
  }

  private void raise(long prime, int exponent) {
    if (exponent > exponents.getOrDefault(prime, 0)) {
      exponents.put(prime, exponent);
    }
  }

  /** Joins what is pending now and then, so that memory follows the size of the result. */
  private void keep(BigInteger number) {
    if (longer.add(number)) {
      longerBits += number.bitLength();
    }
    if (longerBits > foldAt) {
      BigInteger all = value();
      exponents.clear();
      longer.clear();
      longer.add(all);
      longerBits = all.bitLength();
      foldAt = Math.max(PENDING_BITS, 2 * longerBits);
    }
  }

  private BigInteger fold(List<BigInteger> values, BinaryOperator<BigInteger> join) {
    if (values.size() <= 1) {
      return values.isEmpty() ? BigInteger.ONE : values.get(0);
    }
    int half = values.size() / 2;
    BigInteger left = fold(values.subList(0, half), join);
    BigInteger right = fold(values.subList(half, values.size()), join);
    checkpoint.run();
    return join.apply(left, right);
  }
}
