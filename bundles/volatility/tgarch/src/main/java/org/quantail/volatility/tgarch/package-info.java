/** The threshold GARCH model of volatility. */
package org.quantail.volatility.tgarch;
