/** Realized GARCH. */
package org.quantail.volatility.realgarch;
