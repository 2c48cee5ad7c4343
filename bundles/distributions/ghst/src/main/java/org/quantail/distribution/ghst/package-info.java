/** The generalised hyperbolic skew t distribution of shocks. */
package org.quantail.distribution.ghst;
