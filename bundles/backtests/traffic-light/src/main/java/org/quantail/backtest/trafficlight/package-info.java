/** Basel's traffic light. */
package org.quantail.backtest.trafficlight;
