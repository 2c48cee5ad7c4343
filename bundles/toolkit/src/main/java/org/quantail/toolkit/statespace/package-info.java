/** A log variance that is a hidden Gaussian state: its filter on a grid, and Efficient Importance Sampling. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.statespace;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
