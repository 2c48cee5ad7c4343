/** The homoskedastic model of volatility. */
package org.quantail.volatility.homoskedastic;
