/** Linear filters and polynomials in the lag operator, each with its derivatives. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.filters;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
