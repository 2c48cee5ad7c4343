/** The zero mean. */
package org.quantail.mean.zero;
