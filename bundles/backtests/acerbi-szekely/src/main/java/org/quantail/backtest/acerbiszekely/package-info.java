/** The Acerbi-Szekely backtest. */
package org.quantail.backtest.acerbiszekely;
