/** Dates and times of day as files write them, and the trading days that they belong to. */
package org.quantail.series.dates;
