/** The combination {@code mean}. */
package org.quantail.combination.mean;
