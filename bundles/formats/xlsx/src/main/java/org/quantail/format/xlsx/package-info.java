/** The reader of Excel workbooks. */
package org.quantail.format.xlsx;
