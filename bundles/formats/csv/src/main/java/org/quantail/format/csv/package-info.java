/** The reader of tables in text. */
package org.quantail.format.csv;
