/** The circuit enumeration behind every measure. Not exported. */
@NullMarked
package kappa.space.search;

import org.jspecify.annotations.NullMarked;
