/** From the words of a command line to a command, through picocli. */
package org.quantail.commands.cli;
