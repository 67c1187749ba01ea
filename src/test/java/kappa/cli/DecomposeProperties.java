package kappa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kappa.exact.Matrix;
import kappa.exact.Rational;
import kappa.exact.Vector;
import kappa.lattice.Lattice;
import kappa.lp.Programs;
import kappa.space.BruteForce;
import kappa.space.Subspace;
import kappa.testing.Generators;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DecomposeProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Arbitraries.oneOf(Generators.dense(4), Generators.sparse(5), Generators.bidirected(6));
  }

  @Property(seed = "1", tries = 250)
  void theFewestTermsAreThoseOfBruteForce(@ForAll("matrices") Matrix a, @ForAll long seed) {
    Random random = new Random(seed);
    Matrix basis = Lattice.of(Subspace.kernelOf(a)).basis();
    Vector z = basis.transpose().multiply(Programs.vector(random, basis.rows(), 2));
    int k = 1 + random.nextInt(2);
    int h = 1 + random.nextInt(a.columns());
    Assume.that(
        IntStream.of(z.support()).allMatch(j -> z.get(j).abs().compareTo(Rational.of(14)) < 0));
    List<Vector> rays =
        BruteForce.circuits(a).stream()
            .flatMap(g -> Stream.of(g, g.scale(Rational.of(-1))))
            .filter(g -> g.conformsTo(z))
            .toList();
    Optional<Integer> fewest =
        IntStream.rangeClosed(0, h)
            .boxed()
            .filter(count -> reaches(rays, z.scale(Rational.of(k)), count))
            .findFirst();

    ObjectNode certificate =
        Certified.by(a, "decompose", "--vector", z, "--denominator", k, "--terms", h, "--minimal");
    Certified.assertValid(certificate);
    assertEquals(fewest.isPresent() ? "holds" : "fails", certificate.at("/claim/verdict").asText());
    assertEquals(fewest.orElse(0), certificate.at("/claim/terms").size());
  }

  /** Tries every multiple of every ray. */
  private static boolean reaches(List<Vector> rays, Vector t, int count) {
    return t.isZero()
        || (count > 0
            && IntStream.range(0, rays.size())
                .anyMatch(
                    r ->
                        Stream.iterate(
                                t.subtract(rays.get(r)),
                                rest -> rest.conformsTo(t),
                                rest -> rest.subtract(rays.get(r)))
                            .anyMatch(
                                rest ->
                                    reaches(rays.subList(r + 1, rays.size()), rest, count - 1))));
  }
}
