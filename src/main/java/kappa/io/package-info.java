/** What reading and writing have in common. Not exported. */
@NullMarked
package kappa.io;

import org.jspecify.annotations.NullMarked;
