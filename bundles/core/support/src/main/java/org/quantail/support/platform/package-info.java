/** The running installation: its settings, features and audit log. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.support.platform;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
