/** Sharing work among threads. Not exported. */
@NullMarked
package kappa.exact.threads;

import org.jspecify.annotations.NullMarked;
