/** The GARCH model of volatility. */
package org.quantail.volatility.garch;
