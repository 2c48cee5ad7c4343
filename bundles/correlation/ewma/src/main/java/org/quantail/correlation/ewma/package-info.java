/** The exponentially weighted correlation of a book. */
package org.quantail.correlation.ewma;
