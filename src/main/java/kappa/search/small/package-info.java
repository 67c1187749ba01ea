/** Decompositions in word arithmetic, for spaces whose κ̇ is small. */
@NullMarked
package kappa.search.small;

import org.jspecify.annotations.NullMarked;
