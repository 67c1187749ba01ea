/** Plain methods for the sides of statements. They are meant for small instances. */
@NullMarked
package kappa.statements.tools;

import org.jspecify.annotations.NullMarked;
