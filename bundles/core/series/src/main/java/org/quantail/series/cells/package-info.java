/** What one cell of text says: a number, no value, or the name of a column. */
package org.quantail.series.cells;
