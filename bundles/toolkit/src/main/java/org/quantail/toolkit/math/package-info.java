/** Arithmetic for loops over days: vectors, a Cholesky factor, fast elementary functions and quadrature. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.math;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
