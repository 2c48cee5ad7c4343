/** Stochastic volatility. */
package org.quantail.volatility.sv;
