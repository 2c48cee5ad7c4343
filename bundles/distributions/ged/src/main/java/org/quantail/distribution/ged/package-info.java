/** The GED distribution of shocks. */
package org.quantail.distribution.ged;
