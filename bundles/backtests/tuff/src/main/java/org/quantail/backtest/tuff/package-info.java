/** The backtest of the time until the first failure. */
package org.quantail.backtest.tuff;
