/** The spaces with a given κ̇, each once up to the order and the signs of the coordinates. */
@NullMarked
package kappa.search.census;

import org.jspecify.annotations.NullMarked;
