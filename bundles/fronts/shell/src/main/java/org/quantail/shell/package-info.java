/** Scripts and the terminal, on Gogo. */
package org.quantail.shell;
