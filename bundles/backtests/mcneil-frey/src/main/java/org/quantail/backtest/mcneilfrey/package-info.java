/** The McNeil-Frey backtest. */
package org.quantail.backtest.mcneilfrey;
