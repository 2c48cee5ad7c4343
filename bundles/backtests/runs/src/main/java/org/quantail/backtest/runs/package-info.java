/** The runs backtest. */
package org.quantail.backtest.runs;
