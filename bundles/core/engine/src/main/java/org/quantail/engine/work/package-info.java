/** The threads of a run, and the watch that is kept on plugins. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.engine.work;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
