/** Models of returns: a mean, a volatility and a distribution, which the engine estimates jointly. */
@Export
@Version("1.3.0")
@NullMarked
package org.quantail.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
