/** The commands that call the risk service, and the one that lists its plugins. */
package org.quantail.commands.risk;
