/** One self-contained page about a matrix or a program. */
@NullMarked
package kappa.report;

import org.jspecify.annotations.NullMarked;
