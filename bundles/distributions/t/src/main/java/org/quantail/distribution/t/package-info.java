/** The Student t distribution of shocks. */
package org.quantail.distribution.t;
