/** The dynamic conditional correlation of a book. */
package org.quantail.correlation.dcc;
