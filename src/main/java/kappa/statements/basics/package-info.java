/** Sections 1 and 2, and 3.1 and 3.2: definitions, subdeterminants and integrality. */
@NullMarked
package kappa.statements.basics;

import org.jspecify.annotations.NullMarked;
