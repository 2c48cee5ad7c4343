/** The historical average model of volatility. */
package org.quantail.volatility.historicalaverage;
