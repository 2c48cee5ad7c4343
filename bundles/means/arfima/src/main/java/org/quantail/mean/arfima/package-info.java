/** The ARFIMA mean. */
package org.quantail.mean.arfima;
