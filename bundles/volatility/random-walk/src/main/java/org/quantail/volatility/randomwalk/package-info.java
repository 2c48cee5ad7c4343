/** The random walk model of volatility. */
package org.quantail.volatility.randomwalk;
