/** The skewed generalised t distribution of shocks. */
package org.quantail.distribution.sgt;
