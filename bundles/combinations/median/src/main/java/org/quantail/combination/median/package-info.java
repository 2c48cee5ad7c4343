/** The combination {@code median}. */
package org.quantail.combination.median;
