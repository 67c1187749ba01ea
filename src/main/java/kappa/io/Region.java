package kappa.io;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import kappa.lattice.Box;
import kappa.lattice.Lattice;
import kappa.space.listing.Cone;

/**
 * The integer vectors of a problem, as 4ti2's files give them for a Graver basis.
 *
 * @param generated whether they are the integer combinations of the rows, not all those of the
 *     space
 */
public record Region(
    Problem problem,
    boolean generated,
    List<Optional<BigInteger>> lower,
    List<Optional<BigInteger>> upper) {

  public Lattice lattice() {
    return generated ? Lattice.generatedBy(problem.matrix()) : Lattice.of(problem.space());
  }

  /** The bounds, with the signs as bounds 0. */
  public Box box() {
    Box box = Box.unbounded(lower.size());
    for (int j = 0; j < lower.size(); j++) {
      int sign = problem.signs().get(j);
      Optional<BigInteger> least = sign == 1 ? Optional.of(BigInteger.ZERO) : lower.get(j);
      Optional<BigInteger> most = sign == -1 ? Optional.of(BigInteger.ZERO) : upper.get(j);
      box = least.isPresent() ? box.withLower(j, least.get()) : box;
      box = most.isPresent() ? box.withUpper(j, most.get()) : box;
      box = sign == Cone.FREE ? box.withFree(j) : box;
    }
    return box;
  }
}
