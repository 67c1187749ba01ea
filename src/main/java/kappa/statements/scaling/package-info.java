/** Section 5: rescaling. */
@NullMarked
package kappa.statements.scaling;

import org.jspecify.annotations.NullMarked;
