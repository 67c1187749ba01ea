package kappa.checker;

import java.util.Set;

/** A positive root of a rational. */
record Radical(Fraction radicand, int degree) {

  /** No cycle has more than n arcs, so no higher degree is needed. */
  static Radical read(Value value, int n) {
    value.only(Set.of("radicand", "root"));
    return new Radical(
        value.get("radicand").positive(), (int) value.get("root").number(1, Math.max(1, n)));
  }

  boolean isEqualTo(Radical other) {
    return radicand.power(other.degree).isEqualTo(other.radicand.power(degree));
  }

  boolean isAtLeast(Fraction x) {
    return !x.power(degree).exceeds(radicand);
  }

  @Override
  public String toString() {
    return degree == 1 ? radicand.toString() : "(" + radicand + ")^(1/" + degree + ")";
  }
}
