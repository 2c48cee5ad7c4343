/** VaR and ES by historical simulation. */
package org.quantail.method.hs;
