/** Scores of variance forecasts. */
package org.quantail.score.variance;
