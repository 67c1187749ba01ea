/** Rational subspaces, their minors and their circuits. Indices start at 0. */
@NullMarked
package kappa.space;

import org.jspecify.annotations.NullMarked;
