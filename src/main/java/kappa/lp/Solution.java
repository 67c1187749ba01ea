package kappa.lp;

import java.util.Map;
import java.util.Optional;

/**
 * What a method found.
 *
 * @param counts its own measures of work by name, such as iterations or oracle calls
 * @param walk for circuit augmentation on a feasible program: the walk to the outcome's point
 */
public record Solution(Outcome outcome, Map<String, Long> counts, Optional<Walk> walk) {}
