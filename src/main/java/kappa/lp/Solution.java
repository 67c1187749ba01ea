package kappa.lp;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a method found.
 *
 * @param counts its own measures of work by name, such as iterations or oracle calls
 * @param progress approximate values after each of its iterations, by name; for plots only
 * @param walk for circuit augmentation on a feasible program: the walk to the outcome's point
 */
public record Solution(
    Outcome outcome,
    Map<String, Long> counts,
    Map<String, List<Double>> progress,
    Optional<Walk> walk) {}
