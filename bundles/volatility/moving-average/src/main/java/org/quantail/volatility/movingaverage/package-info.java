/** The moving average model of volatility. */
package org.quantail.volatility.movingaverage;
