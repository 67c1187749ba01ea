/** Exact linear programming (Sections 6 to 8). Indices start at 0. */
@NullMarked
package kappa.lp;

import org.jspecify.annotations.NullMarked;
