/** The Berkowitz backtest. */
package org.quantail.backtest.berkowitz;
