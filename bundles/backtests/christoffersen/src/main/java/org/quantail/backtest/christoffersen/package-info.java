/** The Christoffersen backtest. */
package org.quantail.backtest.christoffersen;
