/** The forecast after the last day, for series and for books. */
package org.quantail.service.forecast;
