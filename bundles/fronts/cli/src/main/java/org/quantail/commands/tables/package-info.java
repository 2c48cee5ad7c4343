/** The results of the risk service as people read them in a terminal. */
package org.quantail.commands.tables;
