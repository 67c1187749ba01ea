package kappa.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kappa.exact.Rational;
import kappa.exact.Vector;
import org.apfloat.Apint;

/** Exact numbers for a page, and approximations for its drawings. */
final class Figures {
  private static final int LONG = 60;

  private Figures() {}

  /** A long number by its ends and its length. */
  static String exact(Object value) {
    String text = value instanceof BigInteger n ? new Apint(n).toString(true) : value.toString();
    return Pattern.compile("\\d{" + LONG + ",}")
        .matcher(text)
        .replaceAll(
            digits -> {
              String all = digits.group();
              return all.substring(0, 12)
                  + "…"
                  + all.substring(all.length() - 12)
                  + " ("
                  + all.length()
                  + " digits)";
            });
  }

  static String rounded(Rational x) {
    BigDecimal near =
        new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), new MathContext(3));
    return Math.abs(near.precision() - near.scale()) < 5
        ? near.stripTrailingZeros().toPlainString()
        : near.toString();
  }

  static double log2(Rational x) {
    return log2(x.numerator()) - log2(x.denominator());
  }

  /** The nonzero entries, by name. */
  static String circuit(Vector g, List<String> names) {
    return IntStream.of(g.support())
        .mapToObj(j -> names.get(j) + "\u00a0=\u00a0" + exact(g.get(j)))
        .collect(Collectors.joining(", "));
  }

  private static double log2(BigInteger n) {
    int shift = Math.max(0, n.bitLength() - 60);
    return shift + Math.log(n.shiftRight(shift).doubleValue()) / Math.log(2);
  }
}
