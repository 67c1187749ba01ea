/** Graver bases (Section 9) and integer representations (Section 3). Indices start at 0. */
@NullMarked
package kappa.lattice;

import org.jspecify.annotations.NullMarked;
