/** Mathematics that several built-in plugins share. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.numerics;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
