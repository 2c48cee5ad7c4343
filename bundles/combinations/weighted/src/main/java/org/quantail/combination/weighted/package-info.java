/** The combination {@code weighted}. */
package org.quantail.combination.weighted;
