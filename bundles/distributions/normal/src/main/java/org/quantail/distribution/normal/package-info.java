/** The normal distribution of shocks. */
package org.quantail.distribution.normal;
