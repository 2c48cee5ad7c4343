/** The duration backtest. */
package org.quantail.backtest.duration;
