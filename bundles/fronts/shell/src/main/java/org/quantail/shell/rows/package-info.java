/** What a script can do to rows of results. */
package org.quantail.shell.rows;
