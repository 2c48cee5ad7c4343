/** Tests of a sample's distribution. */
package org.quantail.diagnostic.distribution;
