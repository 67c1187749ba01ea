/** Section 8: circuit augmentation. */
@NullMarked
package kappa.statements.augmentation;

import org.jspecify.annotations.NullMarked;
