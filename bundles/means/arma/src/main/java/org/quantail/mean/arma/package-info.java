/** The ARMA mean. */
package org.quantail.mean.arma;
