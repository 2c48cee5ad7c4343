package org.quantail.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SamplePlotsTest {
    private static final double[] SAMPLE = {2, -1, 0.5, 3, -2, 1.5, -0.5, 0, 4, -3, 1, 2.5};

    @Test
    void autocorrelationsAreThoseOfR() {
        assertThat(SamplePlots.autocorrelations(SAMPLE))
                .containsExactly(new double[] {-0.546037296037, -0.130536130536, 0.407342657343}, within(1e-10));
    }

    @Test
    void valuesThatDoNotVaryHaveNoPlots() {
        assertThat(SamplePlots.canPlot(SAMPLE)).isTrue();
        assertThat(SamplePlots.canPlot(new double[50])).isFalse();
        assertThat(SamplePlots.autocorrelations(new double[50])).isEmpty();
    }

    @Test
    void theLargestValueFallsInTheLastBin() {
        assertThat(SamplePlots.counts(new double[] {0, 0.24, 0.25, 0.9, 1}, 0, 0.25, 4))
                .containsExactly(2, 1, 0, 2);
    }

    /** The first is the Basel Committee's table; the others are R's qbinom. */
    @Test
    void zonesStartWhereTheBinomialLawSays() {
        assertThat(BaselZones.of(1000, 0.01)).isEqualTo(new BaselZones(250, 5, 10));
        assertThat(BaselZones.of(250, 0.025)).isEqualTo(new BaselZones(250, 11, 17));
        assertThat(BaselZones.of(100, 0.01)).isEqualTo(new BaselZones(100, 3, 6));
    }
}
