/** Methods that turn a history, and perhaps a fitted model, into Value-at-Risk and Expected Shortfall. */
@Export
@Version("1.2.0")
@NullMarked
package org.quantail.api.risk;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
