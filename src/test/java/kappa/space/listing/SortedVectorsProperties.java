package kappa.space.listing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import kappa.exact.Vector;
import kappa.exact.integer.SparseVector;
import kappa.io.write.VectorLines;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SortedVectorsProperties {
  /** Entries at the edges of each length, long gaps, and shared beginnings. */
  @Property(seed = "1", tries = 120)
  void listsAreSortedAndPrintedExactly(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int n = List.of(1, 3, 9, 300).get(random.nextInt(4));
    Set<BigInteger[]> sorted = new TreeSet<>(Arrays::compare);
    SortedVectors.Builder list = new SortedVectors.Builder(n);
    List<SortedVectors.Part> parts = List.of(list.newPart(), list.newPart());
    BigInteger[] entries = new BigInteger[n];
    Arrays.fill(entries, BigInteger.ZERO);
    for (int count = random.nextInt(150); count > 0; count--) {
      entries[random.nextInt(n)] = entry(random);
      for (int cleared = 0; cleared < n / 4; cleared++) {
        entries[random.nextInt(n)] = BigInteger.ZERO;
      }
      if (sorted.add(entries.clone())) {
        parts.get(count % 2).accept(SparseVector.of(Vector.of(entries)));
      }
    }
    List<Vector> expected = sorted.stream().map(vector -> Vector.of(vector)).toList();
    SortedVectors actual = list.build(2);
    assertEquals(expected, actual);
    assertEquals(text(expected, n), text(actual, n));
  }

  private static BigInteger entry(Random random) {
    BigInteger edge =
        switch (random.nextInt(5)) {
          case 0 -> BigInteger.TEN.pow(random.nextInt(40));
          case 1 -> BigInteger.ONE.shiftLeft(random.nextInt(20) == 0 ? 9000 : random.nextInt(140));
          case 2 -> BigInteger.valueOf(240);
          default -> BigInteger.ONE;
        };
    BigInteger size = edge.add(BigInteger.valueOf(random.nextInt(3) - 1));
    return random.nextBoolean() ? size : size.negate();
  }

  private static String text(List<Vector> vectors, int n) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    VectorLines.write(vectors, n, 2, out);
    return out.toString(StandardCharsets.US_ASCII);
  }
}
