/** The component GARCH model of volatility. */
package org.quantail.volatility.cgarch;
