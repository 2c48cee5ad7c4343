/** Files that are replaced whole, temporary ones, and the wording of their errors. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.support.files;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
