/** The GJR model of volatility. */
package org.quantail.volatility.gjr;
