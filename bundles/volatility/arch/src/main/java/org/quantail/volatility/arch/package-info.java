/** The ARCH model of volatility. */
package org.quantail.volatility.arch;
