/** Total unimodularity, by Seymour's decomposition. Indices start at 0. */
@NullMarked
package kappa.scaling.tu;

import org.jspecify.annotations.NullMarked;
