/** Section 6: proximity. */
@NullMarked
package kappa.statements.proximity;

import org.jspecify.annotations.NullMarked;
