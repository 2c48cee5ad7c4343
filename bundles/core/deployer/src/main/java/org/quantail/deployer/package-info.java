/** What a front asks of the deployer, and the answers that it gets. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.deployer;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
