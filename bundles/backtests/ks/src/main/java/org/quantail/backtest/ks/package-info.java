/** The Kolmogorov-Smirnov backtest. */
package org.quantail.backtest.ks;
