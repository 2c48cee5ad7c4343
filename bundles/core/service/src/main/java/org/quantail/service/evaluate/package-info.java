/** Forecasts that were made elsewhere: how they are read, and checked against misreading. */
package org.quantail.service.evaluate;
