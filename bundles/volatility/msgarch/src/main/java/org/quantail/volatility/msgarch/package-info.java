/** The Markov-switching GARCH model of volatility. */
package org.quantail.volatility.msgarch;
