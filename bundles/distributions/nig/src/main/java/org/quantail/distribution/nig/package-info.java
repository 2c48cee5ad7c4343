/** The normal inverse Gaussian distribution of shocks. */
package org.quantail.distribution.nig;
