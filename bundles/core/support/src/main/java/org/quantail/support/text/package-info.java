/** Numbers and names as people read them. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.support.text;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
