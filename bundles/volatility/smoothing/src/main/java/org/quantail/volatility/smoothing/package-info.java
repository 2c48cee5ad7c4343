/** The exponential smoothing model of volatility. */
package org.quantail.volatility.smoothing;
