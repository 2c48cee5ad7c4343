/** The Kuiper backtest. */
package org.quantail.backtest.kuiper;
