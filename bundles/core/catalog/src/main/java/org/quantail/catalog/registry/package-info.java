/** The catalog over OSGi's service registry. */
package org.quantail.catalog.registry;
