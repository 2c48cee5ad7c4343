/** The checks of each contract, free of JUnit so that a running system can use them. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.tck.checks;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
