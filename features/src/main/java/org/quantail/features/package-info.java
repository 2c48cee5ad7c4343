/** The step of the build that lists the built-in plugins in the feature files. It is not shipped. */
package org.quantail.features;
