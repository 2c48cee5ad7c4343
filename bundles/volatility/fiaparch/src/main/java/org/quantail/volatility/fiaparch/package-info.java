/** The FIAPARCH model of volatility. */
package org.quantail.volatility.fiaparch;
