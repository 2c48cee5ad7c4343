/** VaR and ES by filtered historical simulation. */
package org.quantail.method.fhs;
