/** Imbalances that follow from the structure of a space, without enumeration. */
@NullMarked
package kappa.scaling.structure;

import org.jspecify.annotations.NullMarked;
