/** Stochastic volatility: its filter on a grid, and Efficient Importance Sampling. Internal: free to change. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.numerics.sv;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
