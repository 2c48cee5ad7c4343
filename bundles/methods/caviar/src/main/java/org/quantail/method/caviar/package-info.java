/** CAViaR: VaR as an autoregressive quantile. */
package org.quantail.method.caviar;
