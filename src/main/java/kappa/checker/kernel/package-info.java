/**
 * The arithmetic on which verdicts rest, in the JML subset that OpenJML and KeY both accept.
 *
 * <p>A matrix is an array of integer rows of one length. Every method only checks evidence that
 * untrusted code has found.
 */
package kappa.checker.kernel;
