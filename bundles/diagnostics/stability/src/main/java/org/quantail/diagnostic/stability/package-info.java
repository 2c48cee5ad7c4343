/** Tests of stationarity, and of the stability of parameters. */
package org.quantail.diagnostic.stability;
