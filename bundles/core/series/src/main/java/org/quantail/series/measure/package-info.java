/**
 * Measures of each day's variance, from a column, the day's range or intraday rows, and the thinning that lets a long
 * intraday file be read as a stream. Internal: shared among core bundles, and free to change.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
package org.quantail.series.measure;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
