package kappa.claim;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.space.Subspace;

/** The operators that evaluate all their operands. */
final class Operators {
  static final int MAX_LENGTH = 1_000_000;

  private Operators() {}

  static Object apply(String operator, Object a, Object b) {
    return switch (operator) {
      case "iff" -> Values.truth(a) == Values.truth(b);
      case "=" -> Values.equal(a, b);
      case "!=" -> !Values.equal(a, b);
      case "<" -> compare(a, b) < 0;
      case "<=" -> compare(a, b) <= 0;
      case ">" -> compare(a, b) > 0;
      case ">=" -> compare(a, b) >= 0;
      case "divides" ->
          Values.rational(a).signum() == 0
              ? Values.rational(b).signum() == 0
              : Values.rational(b).divide(Values.rational(a)).isInteger();
      case "in" ->
          b instanceof Subspace w
              ? contains(w, Values.vector(a))
              : Values.list(b).stream().anyMatch(entry -> Values.equal(entry, a));
      case ".." -> range(Values.integer(a), Values.integer(b));
      case "+" -> plus(a, b);
      case "-" -> plus(a, times(Surd.of(-1), b));
      case "*" -> a instanceof Surd factor ? times(factor, b) : times(Values.number(b), a);
      case "/" -> times(Values.number(b).inverse(), a);
      case "^" -> Values.number(a).power(Values.rational(b));
      default -> Values.list(a).get(Values.index(b, Values.list(a).size()));
    };
  }

  static Object times(Surd factor, Object value) {
    return value instanceof List<?> list
        ? list.stream().map(entry -> times(factor, entry)).toList()
        : factor.times(Values.number(value));
  }

  static Object plus(Object a, Object b) {
    if (!(a instanceof List<?> left)) {
      return Surd.of(Values.rational(a).add(Values.rational(b)));
    }
    List<?> right = Values.list(b);
    ClaimError.requireDefined(left.size() == right.size(), "the lists differ in length");
    return IntStream.range(0, left.size()).mapToObj(k -> plus(left.get(k), right.get(k))).toList();
  }

  private static int compare(Object a, Object b) {
    return Values.number(a).compareTo(Values.number(b));
  }

  private static boolean contains(Subspace w, Vector x) {
    ClaimError.requireDefined(
        x.size() == w.ambientDimension(), "the vector's length is not the space's");
    return w.contains(x);
  }

  private static List<Surd> range(BigInteger first, BigInteger last) {
    BigInteger length = last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
    ClaimError.requireDefined(
        length.compareTo(BigInteger.valueOf(MAX_LENGTH)) <= 0,
        "a list has over " + MAX_LENGTH + " entries");
    return Stream.iterate(first, BigInteger.ONE::add)
        .limit(length.intValue())
        .map(k -> Surd.of(Rational.of(k)))
        .toList();
  }
}
