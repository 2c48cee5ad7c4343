/** The APARCH model of volatility. */
package org.quantail.volatility.aparch;
