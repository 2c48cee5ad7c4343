/** What the process gives a call of the service: plugins, settings, a keeper of the run, and a cluster. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.service.host;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
