/** VaR and ES by the variance-covariance method. */
package org.quantail.method.vcv;
