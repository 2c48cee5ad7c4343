/** VaR and ES by conditional extreme values. */
package org.quantail.method.evt;
