/** Where a table has its header, its data and its dates. */
package org.quantail.series.layout;
