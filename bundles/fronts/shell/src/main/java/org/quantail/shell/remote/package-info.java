/** Gogo, for a bundle that brings its own streams. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.shell.remote;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
