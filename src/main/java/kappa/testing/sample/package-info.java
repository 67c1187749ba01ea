/** Seeded families of small matrices, and their shrinking. */
@NullMarked
package kappa.testing.sample;

import org.jspecify.annotations.NullMarked;
