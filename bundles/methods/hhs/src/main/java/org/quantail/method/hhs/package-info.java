/** VaR and ES by hybrid historical simulation. */
package org.quantail.method.hhs;
