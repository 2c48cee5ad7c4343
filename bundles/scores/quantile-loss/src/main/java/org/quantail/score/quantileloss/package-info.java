/** The quantile loss of VaR forecasts. */
package org.quantail.score.quantileloss;
