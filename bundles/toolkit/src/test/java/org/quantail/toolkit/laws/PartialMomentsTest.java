package org.quantail.toolkit.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class PartialMomentsTest {
    @Test
    void matchesTheKurtosisOfStudentsTEvenWhenItBarelyExists() {
        for (double nu : new double[] {4.01, 5, 30}) {
            assertThat(2 * PartialMoments.above(Innovations.studentT(nu), 4))
                    .isCloseTo(3 + 6 / (nu - 4), withinPercentage(1e-6));
        }
    }

    @Test
    void isInfiniteWhenTheTailIsTooHeavy() {
        assertThat(PartialMoments.below(Innovations.studentT(3), 3.5)).isInfinite();
    }
}
