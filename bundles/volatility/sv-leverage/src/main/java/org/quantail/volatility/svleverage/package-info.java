/** Stochastic volatility with leverage. */
package org.quantail.volatility.svleverage;
