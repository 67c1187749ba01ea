/** Optimal rescaling of a subspace (Section 5). Indices start at 0. */
@NullMarked
package kappa.scaling;

import org.jspecify.annotations.NullMarked;
