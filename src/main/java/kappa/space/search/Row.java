package kappa.space.search;

import java.math.BigInteger;
import kappa.exact.integer.SparseVector;
import kappa.exact.integer.Words;

/**
 * A row of a fraction-free tableau, overwritten in place. It holds words while they suffice and big
 * integers otherwise, so that one search serves both. Entries outside the support are stale.
 */
final class Row {
  private static final BigInteger[] NONE = {};

  final long[] support;
  private final long[] words;
  private BigInteger[] bigs = NONE;
  private boolean wide;

  Row(int elements) {
    support = Bits.empty(elements);
    words = new long[elements];
  }

  Row(BigInteger[] entries) {
    this(entries.length);
    bigs = entries;
    for (int e = 0; e < entries.length; e++) {
      if (entries[e].signum() != 0) {
        Bits.add(support, e);
        words[e] = entries[e].longValue();
        wide |= entries[e].bitLength() > Words.BITS;
      }
    }
  }

  boolean isWide() {
    return wide;
  }

  /** Whether entry e equals the other row's entry f, up to sign. */
  boolean matches(int e, Row other, int f) {
    return (wide || other.wide)
        ? big(e).abs().equals(other.big(f).abs())
        : Math.abs(words[e]) == Math.abs(other.words[f]);
  }

  /** Becomes (a·p[j] − p·a[j])/a[basic] on the live elements. It may be a itself. */
  void setEliminated(Row a, int basic, Row p, int j, long[] live) {
    if (a.wide || p.wide) {
      setBigs(a, p.big(j), p, a.big(j), a.big(basic), live);
    } else {
      setWords(a, p.words[j], p, a.words[j], a.words[basic], live);
    }
  }

  /** Becomes a·d[f]/a[basic] on the live elements. It may be a itself. */
  void setScaled(Row a, int basic, Row d, int f, long[] live) {
    if (a.wide || d.wide) {
      setBigs(a, d.big(f), a, BigInteger.ZERO, a.big(basic), live);
    } else {
      setWords(a, d.words[f], a, 0, a.words[basic], live);
    }
  }

  /** Appends entry e of a row as it stands. */
  void appendEntry(SparseVector out, int index, int e) {
    if (wide) {
      out.add(index, bigs[e]);
    } else {
      out.add(index, words[e]);
    }
  }

  /** Appends the value of this row's basic variable when variable j is d[f] and the rest are 0. */
  void appendBasicValue(SparseVector out, int basic, int j, Row d, int f) {
    if (!wide && !d.wide) {
      long value =
          d.words[f] == words[basic]
              ? words[j]
              : Words.crossQuotient(words[j], d.words[f], 0, 0, words[basic]);
      if (value != Words.OVERFLOW) {
        out.add(basic, -value);
        return;
      }
    }
    BigInteger value = big(j);
    if (!d.big(f).equals(big(basic))) {
      value = value.multiply(d.big(f)).divide(big(basic));
    }
    out.add(basic, value.negate());
  }

  private BigInteger big(int e) {
    return wide ? bigs[e] : BigInteger.valueOf(words[e]);
  }

  /** Becomes (a·s − p·t)/divisor. After an overflow the remaining entries still come out right. */
  private void setWords(Row a, long s, Row p, long t, long divisor, long[] live) {
    boolean overflowed = false;
    for (int w = 0; w < support.length; w++) {
      long inA = a.support[w];
      long inP = p.support[w];
      long nonzero = 0;
      for (long rest = (inA | inP) & live[w]; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        int e = (w << 6) + bit;
        long x = a.words[e] & -((inA >>> bit) & 1);
        long y = p.words[e] & -((inP >>> bit) & 1);
        long value = Words.crossQuotient(x, s, y, t, divisor);
        if (value == Words.OVERFLOW) {
          overflowed = true;
          reserveBigs();
          bigs[e] = cross(x, s, y, t).divide(BigInteger.valueOf(divisor));
        }
        words[e] = value;
        nonzero |= ((value | -value) >>> 63) << bit;
      }
      support[w] = nonzero;
    }
    wide = overflowed;
    for (int e = 0; overflowed && e < words.length; e++) {
      if (Bits.has(support, e) && words[e] != Words.OVERFLOW) {
        bigs[e] = BigInteger.valueOf(words[e]);
      }
    }
  }

  private static BigInteger cross(long x, long s, long y, long t) {
    BigInteger left = BigInteger.valueOf(x).multiply(BigInteger.valueOf(s));
    return left.subtract(BigInteger.valueOf(y).multiply(BigInteger.valueOf(t)));
  }

  private void setBigs(Row a, BigInteger s, Row p, BigInteger t, BigInteger divisor, long[] live) {
    reserveBigs();
    boolean overflowed = false;
    for (int w = 0; w < support.length; w++) {
      long nonzero = 0;
      for (long rest = (a.support[w] | p.support[w]) & live[w]; rest != 0; rest &= rest - 1) {
        int e = (w << 6) + Long.numberOfTrailingZeros(rest);
        BigInteger x = Bits.has(a.support, e) ? a.big(e).multiply(s) : BigInteger.ZERO;
        BigInteger y = Bits.has(p.support, e) ? p.big(e).multiply(t) : BigInteger.ZERO;
        bigs[e] = x.subtract(y).divide(divisor);
        words[e] = bigs[e].longValue();
        overflowed |= bigs[e].bitLength() > Words.BITS;
        nonzero |= bigs[e].signum() == 0 ? 0 : 1L << e;
      }
      support[w] = nonzero;
    }
    wide = overflowed;
  }

  private void reserveBigs() {
    if (bigs.length == 0) {
      bigs = new BigInteger[words.length];
    }
  }
}
