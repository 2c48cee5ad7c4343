/** The heterogeneous autoregression of a daily measure. */
package org.quantail.volatility.har;
