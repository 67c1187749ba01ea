/** The decomposition conjecture (10.1.1), decided instance by instance. */
@NullMarked
package kappa.search;

import org.jspecify.annotations.NullMarked;
