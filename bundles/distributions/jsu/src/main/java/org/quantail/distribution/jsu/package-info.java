/** The Johnson SU distribution of shocks. */
package org.quantail.distribution.jsu;
