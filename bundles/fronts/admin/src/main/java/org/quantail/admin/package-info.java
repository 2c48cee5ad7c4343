/** The commands that change an installation, and those for a plugin's author. The deployer does their work. */
package org.quantail.admin;
