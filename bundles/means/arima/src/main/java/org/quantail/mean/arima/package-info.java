/** The ARIMA mean. */
package org.quantail.mean.arima;
