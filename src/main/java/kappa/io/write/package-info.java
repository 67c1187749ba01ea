/** Writes results and certificates. Not exported. */
@NullMarked
package kappa.io.write;

import org.jspecify.annotations.NullMarked;
