/** Base classes of VaR methods, which deal with the horizon, the window and simulated paths. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.methods;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
