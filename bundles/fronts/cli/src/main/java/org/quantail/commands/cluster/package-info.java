/** How a run reaches the workers of a cluster. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.commands.cluster;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
