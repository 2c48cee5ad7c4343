/** VaR and ES by Monte Carlo simulation. */
package org.quantail.method.montecarlo;
