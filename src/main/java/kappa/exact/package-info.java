/** Immutable rationals, vectors and matrices. Indices start at 0. */
@NullMarked
package kappa.exact;

import org.jspecify.annotations.NullMarked;
