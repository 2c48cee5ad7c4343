/** Rows of results: how they are built, held outside the heap, and written as JSON or CSV. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.support.rows;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
