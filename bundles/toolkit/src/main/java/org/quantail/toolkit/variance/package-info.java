/** Recursions of a conditional variance, given their coefficients, and the parameters that GARCH-type models share. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.variance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
