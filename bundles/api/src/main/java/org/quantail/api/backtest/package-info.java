/** Tests and scores of past forecasts. */
@Export
@Version("1.1.0")
@NullMarked
package org.quantail.api.backtest;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
