/** The score-driven model of volatility. */
package org.quantail.volatility.gas;
