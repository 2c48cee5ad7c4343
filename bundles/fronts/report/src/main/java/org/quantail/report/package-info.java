/** A kept run as one HTML page. Every figure is computed here; the page's scripts lay out and draw. */
package org.quantail.report;
