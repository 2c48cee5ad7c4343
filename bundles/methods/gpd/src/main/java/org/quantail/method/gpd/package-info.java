/** VaR and ES by peaks over threshold. */
package org.quantail.method.gpd;
