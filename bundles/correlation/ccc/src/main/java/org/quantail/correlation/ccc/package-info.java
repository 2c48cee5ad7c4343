/** The constant conditional correlation of a book. */
package org.quantail.correlation.ccc;
