/** The RiskMetrics model of volatility. */
package org.quantail.volatility.riskmetrics;
