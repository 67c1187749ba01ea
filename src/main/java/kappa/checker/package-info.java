/** Decides whether to believe a certificate. It shares no code with the solver. */
@NullMarked
package kappa.checker;

import org.jspecify.annotations.NullMarked;
