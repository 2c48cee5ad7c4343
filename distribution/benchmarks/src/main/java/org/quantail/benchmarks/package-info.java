/** Measurements of speed and robustness. They are not shipped. */
package org.quantail.benchmarks;
