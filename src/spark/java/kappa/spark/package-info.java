/** Runs the units of a search on Apache Spark. */
@NullMarked
package kappa.spark;

import org.jspecify.annotations.NullMarked;
