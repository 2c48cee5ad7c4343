/** The IGARCH model of volatility. */
package org.quantail.volatility.igarch;
