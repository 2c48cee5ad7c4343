/** The server: commands and the shell over SSH, with its runs and its log. */
package org.quantail.ssh;
