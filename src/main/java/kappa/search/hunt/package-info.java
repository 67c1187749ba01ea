/** The search for counterexamples: plans, their units, and the engines that run them. */
@NullMarked
package kappa.search.hunt;

import org.jspecify.annotations.NullMarked;
