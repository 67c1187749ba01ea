/** Section 4: other condition numbers. */
@NullMarked
package kappa.statements.condition;

import org.jspecify.annotations.NullMarked;
