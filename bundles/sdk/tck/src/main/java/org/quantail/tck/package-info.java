/** The contract of each SPI, as checks that every plugin must pass. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.tck;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
