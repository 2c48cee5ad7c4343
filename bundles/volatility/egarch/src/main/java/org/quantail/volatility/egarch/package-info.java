/** The EGARCH model of volatility. */
package org.quantail.volatility.egarch;
