/** A search on disk, in the format of spec/store.md. */
@NullMarked
package kappa.search.store;

import org.jspecify.annotations.NullMarked;
