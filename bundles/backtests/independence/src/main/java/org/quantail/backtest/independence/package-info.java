/** The independence backtest. */
package org.quantail.backtest.independence;
