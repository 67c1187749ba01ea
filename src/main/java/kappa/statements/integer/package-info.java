/** Sections 9 and 10: Graver bases and integer decompositions. */
@NullMarked
package kappa.statements.integer;

import org.jspecify.annotations.NullMarked;
