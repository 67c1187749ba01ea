/** Spaces built so that a vector needs many terms. */
@NullMarked
package kappa.search.guided;

import org.jspecify.annotations.NullMarked;
