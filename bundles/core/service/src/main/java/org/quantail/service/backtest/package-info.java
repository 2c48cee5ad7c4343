/** Rolling forecasts of past days, and their way through the tests and scores to a verdict. */
package org.quantail.service.backtest;
