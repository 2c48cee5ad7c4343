/** VaR and ES from a set of outcomes: their empirical law, and generalised Pareto tails. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.tails;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
