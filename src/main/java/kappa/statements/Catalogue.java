package kappa.statements;

import java.util.List;
import java.util.stream.Stream;
import kappa.statements.augmentation.Augmentations;
import kappa.statements.basics.Basics;
import kappa.statements.condition.ConditionNumbers;
import kappa.statements.duality.Dualities;
import kappa.statements.integer.IntegerPoints;
import kappa.statements.proximity.Proximities;
import kappa.statements.scaling.Scalings;

/** All statements, in the order of the paper. */
public final class Catalogue {
  private Catalogue() {}

  public static List<Statement> all() {
    return Stream.of(
            Basics.all(),
            Dualities.all(),
            ConditionNumbers.all(),
            Scalings.all(),
            Proximities.all(),
            Augmentations.all(),
            IntegerPoints.all())
        .flatMap(List::stream)
        .toList();
  }
}
