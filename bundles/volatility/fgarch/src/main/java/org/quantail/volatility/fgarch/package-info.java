/** The family GARCH model of volatility. */
package org.quantail.volatility.fgarch;
