/** The FIEGARCH model of volatility. */
package org.quantail.volatility.fiegarch;
