/** The Du-Escanciano backtest. */
package org.quantail.backtest.duescanciano;
