/** Generators for jqwik properties. They need jqwik, which kappa does not bring along. */
@NullMarked
package kappa.testing;

import org.jspecify.annotations.NullMarked;
