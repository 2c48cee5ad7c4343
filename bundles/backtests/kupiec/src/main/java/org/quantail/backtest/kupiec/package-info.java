/** The Kupiec backtest. */
package org.quantail.backtest.kupiec;
