/** The FIGARCH model of volatility. */
package org.quantail.volatility.figarch;
