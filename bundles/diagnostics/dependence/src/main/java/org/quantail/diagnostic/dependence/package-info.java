/** Tests of dependence over time. */
package org.quantail.diagnostic.dependence;
