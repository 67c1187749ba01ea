/** The circuit imbalance measures of a subspace. Indices start at 0. */
@NullMarked
package kappa.measure;

import org.jspecify.annotations.NullMarked;
