/** Users' claims: an exact expression language, and the search for counterexamples. */
@NullMarked
package kappa.claim;

import org.jspecify.annotations.NullMarked;
