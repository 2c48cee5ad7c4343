/** The constant mean. */
package org.quantail.mean.constant;
