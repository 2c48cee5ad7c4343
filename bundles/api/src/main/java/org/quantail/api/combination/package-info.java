/** Ways to make one forecast of several. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.api.combination;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
