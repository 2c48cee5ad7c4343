/** VaR and ES from a model's predictive law. */
package org.quantail.method.parametric;
