/** The risk service, which hands each kind of request to the package of its name. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.service;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
