/** The statements of the paper, each as printed and, where that fails, as corrected. */
@NullMarked
package kappa.statements;

import org.jspecify.annotations.NullMarked;
