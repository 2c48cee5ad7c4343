/** The HYGARCH model of volatility. */
package org.quantail.volatility.hygarch;
