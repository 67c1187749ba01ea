/** Sections 3.3 to 3.5 and the Appendix: duals, representations and the triangle inequality. */
@NullMarked
package kappa.statements.duality;

import org.jspecify.annotations.NullMarked;
