package kappa.statements;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import kappa.exact.Matrix;
import kappa.testing.Generators;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CatalogueProperties {
  @Provide
  Arbitrary<Matrix> matrices() {
    return Arbitraries.oneOf(
        Generators.dense(4),
        Generators.sparse(5),
        Generators.dyadic(5),
        Generators.rescaledRegular(5));
  }

  /**
   * On other matrices than a statement's own generator makes, and shrinking as users' properties
   * do.
   */
  @Property(seed = "1", tries = 20)
  void nothingFailsButTheErrata(@ForAll("matrices") Matrix a) {
    for (Statement statement : Catalogue.all()) {
      Trial trial = Trial.on(statement, a, 1);
      assertNotEquals("refuted", trial.corrected.orElse(trial.printed).verdict(), statement.id);
    }
  }
}
