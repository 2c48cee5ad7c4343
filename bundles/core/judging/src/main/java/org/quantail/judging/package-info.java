/** From tests and scores to the answer "which model should I use?", and the capital charge. It runs no plugin. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.judging;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
