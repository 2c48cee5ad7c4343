/** VaR and ES by age-weighted simulation. */
package org.quantail.method.brw;
