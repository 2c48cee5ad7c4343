/** What a position makes of the returns over a period: as a series, or as a book that is held. Internal: shared among core bundles, and free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.engine.holding;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
