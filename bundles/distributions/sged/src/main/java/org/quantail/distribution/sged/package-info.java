/** The skewed GED distribution of shocks. */
package org.quantail.distribution.sged;
