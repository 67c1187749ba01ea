/** The command: parse, call, print. Not exported. */
@NullMarked
package kappa.cli;

import org.jspecify.annotations.NullMarked;
