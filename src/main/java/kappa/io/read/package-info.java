/** Reads matrices in the forms that users bring. Not exported. */
@NullMarked
package kappa.io.read;

import org.jspecify.annotations.NullMarked;
