/** Integer arithmetic for the hot loops and for very long numbers. Not exported. */
@NullMarked
package kappa.exact.integer;

import org.jspecify.annotations.NullMarked;
