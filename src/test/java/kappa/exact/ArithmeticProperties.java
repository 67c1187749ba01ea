package kappa.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import kappa.space.AllMinors;
import kappa.space.BruteForce;
import kappa.space.Matrices;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apfloat.Aprational;

class ArithmeticProperties {
  @Provide
  Arbitrary<Rational> numbers() {
    return Matrices.any();
  }

  @Provide
  Arbitrary<Vector> vectors() {
    return Matrices.vectors(Matrices.any(), 4);
  }

  @Provide
  Arbitrary<Matrix> matrices() {
    return Matrices.mixed();
  }

  @Property(seed = "1")
  void rationalsAgreeWithApfloat(@ForAll("numbers") Rational a, @ForAll("numbers") Rational b) {
    Aprational x = new Aprational(a.toString());
    Aprational y = b.toAprational();
    assertEquals(Rational.of(x.add(y)), a.add(b));
    assertEquals(Rational.of(x.subtract(y)), a.subtract(b));
    assertEquals(Rational.of(x.multiply(y)), a.multiply(b));
    assertEquals(Rational.of(x.negate()), a.negate());
    assertEquals(x.compareTo(y), a.compareTo(b));
    if (b.signum() != 0) {
      Rational quotient = a.divide(b);
      assertEquals(Rational.of(x.divide(y)), quotient);
      assertEquals(1, quotient.denominator().signum());
      assertEquals(BigInteger.ONE, quotient.numerator().gcd(quotient.denominator()));
    }
  }

  @Property(seed = "2")
  void theScalarProductIsLinear(
      @ForAll("vectors") Vector x, @ForAll("vectors") Vector y, @ForAll("numbers") Rational c) {
    assertEquals(x.dot(x).multiply(c).add(x.dot(y)), x.scale(c).add(y).dot(x));
    assertEquals(x, x.add(y).subtract(y));
  }

  @Property(seed = "3")
  void aPrimitiveVectorIsAPositiveMultipleWithCoprimeEntries(@ForAll("vectors") Vector x) {
    Vector g = x.primitive();
    BigInteger divisor = BigInteger.ZERO;
    for (int j : x.support()) {
      assertTrue(g.get(j).isInteger() && g.conformsTo(x));
      assertEquals(x, g.scale(x.get(j).divide(g.get(j))));
      divisor = divisor.gcd(g.get(j).numerator());
    }
    assertEquals(x.isZero() ? BigInteger.ZERO : BigInteger.ONE, divisor);
  }

  @Property(seed = "4")
  void eliminationKeepsTheKernel(@ForAll("matrices") Matrix a) {
    Matrix reduced = a.reducedEchelonForm();
    assertEquals(BruteForce.kernel(a), BruteForce.kernel(reduced));
    assertEquals(a.columns() - BruteForce.kernel(a).size(), reduced.rows());
    assertEquals(reduced.rows(), a.transpose().rank());
  }

  @Property(seed = "5")
  void determinantsAgreeWithLaplace(@ForAll("matrices") Matrix a) {
    int all = (1 << Math.min(a.rows(), a.columns())) - 1;
    Matrix square = a.selectRows(AllMinors.members(all)).selectColumns(AllMinors.members(all));
    assertEquals(new AllMinors(a).of(all, all), square.determinant());
  }

  @Example
  void badArgumentsAreRefused() {
    assertThrows(ArithmeticException.class, () -> Rational.ONE.divide(Rational.ZERO));
    assertThrows(IllegalArgumentException.class, () -> Vector.of(1).add(Vector.of(1, 2)));
    assertThrows(IllegalArgumentException.class, () -> Matrix.of(new long[1], new long[2]));
  }
}
