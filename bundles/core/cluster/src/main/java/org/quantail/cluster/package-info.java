/** Backtests on several machines: the workers, and a run's use of them. */
package org.quantail.cluster;
