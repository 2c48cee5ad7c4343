package org.quantail.report;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.quantail.support.rows.Fields;

/**
 * The Basel zones for a count of exceedances.
 *
 * @param window the periods that are counted
 * @param yellow the smallest count that is yellow
 * @param red the smallest count that is red
 */
record BaselZones(int window, int yellow, int red) {
    private static final int BASEL_DAYS = 250;
    private static final double YELLOW_FROM = 0.95;
    private static final double RED_FROM = 0.9999;

    /** Returns the zones for 250 periods, or for all if there are fewer. */
    static BaselZones of(int periods, double alpha) {
        int window = Math.min(BASEL_DAYS, periods);
        BinomialDistribution law = BinomialDistribution.of(window, alpha);
        return new BaselZones(
                window, law.inverseCumulativeProbability(YELLOW_FROM), law.inverseCumulativeProbability(RED_FROM));
    }

    Fields fields() {
        return new Fields().put("window", window).put("yellow", yellow).put("red", red);
    }
}
