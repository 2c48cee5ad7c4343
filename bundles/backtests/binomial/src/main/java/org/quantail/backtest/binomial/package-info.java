/** The binomial backtest. */
package org.quantail.backtest.binomial;
