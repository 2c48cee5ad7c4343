/** Tests of a series of returns, and of what a fitted model leaves unexplained. */
@Export
@Version("1.1.0")
@NullMarked
package org.quantail.api.diagnostic;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
