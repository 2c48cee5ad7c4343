package org.quantail.toolkit.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentTTest {
    @ParameterizedTest
    @ValueSource(doubles = {2.01, 2.1, 3, 6.2, 30, 500})
    void quantilesEqualThoseOfCommonsStatistics(double nu) {
        for (double p : new double[] {1e-9, 2e-6, 1e-4, 0.01, 0.05, 0.39, 0.45, 0.61, 0.99, 1 - 1e-5}) {
            TDistribution law = TDistribution.of(nu);
            double expected = Math.sqrt((nu - 2) / nu)
                    * (p < 0.5 ? law.inverseCumulativeProbability(p) : law.inverseSurvivalProbability(1 - p));
            assertThat(Innovations.studentT(nu).quantile(p)).isCloseTo(expected, withinPercentage(1e-10));
        }
    }
}
