/** Sorted lists of circuits, with sign conditions as 4ti2 has them. Not exported. */
@NullMarked
package kappa.space.listing;

import org.jspecify.annotations.NullMarked;
