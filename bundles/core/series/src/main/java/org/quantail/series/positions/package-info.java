/** The columns of a file of positions. */
package org.quantail.series.positions;
