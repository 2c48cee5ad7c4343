/** Laws with mean 0 and variance 1: the common ones, the skewing of any symmetric one, and their moments. */
@Export
@Version("1.0.0")
@NullMarked
package org.quantail.toolkit.laws;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
