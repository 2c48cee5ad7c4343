/** The command line, and what a bundle needs to add a command to it. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.commands;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
