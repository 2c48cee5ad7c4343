/** VaR and ES by the Cornish-Fisher expansion. */
package org.quantail.method.cornishfisher;
