/** The skewed t distribution of shocks. */
package org.quantail.distribution.skewt;
