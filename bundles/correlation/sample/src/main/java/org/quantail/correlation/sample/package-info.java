/** The sample correlation of a book. */
package org.quantail.correlation.sample;
