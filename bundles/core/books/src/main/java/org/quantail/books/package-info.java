/** A book of positions: its sizes, the parts of its risk, and what it would have lost in the past. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.books;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
