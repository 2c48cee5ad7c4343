/** The dynamic quantile backtest. */
package org.quantail.backtest.dq;
