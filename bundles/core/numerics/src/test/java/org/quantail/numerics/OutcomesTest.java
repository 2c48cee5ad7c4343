package org.quantail.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.quantail.api.risk.Side;

class OutcomesTest {
    @Test
    void selectsWhatASortWouldWithEveryTie() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] returns = random.ints(random.nextInt(2, 400), -trial, trial + 1)
                    .asDoubleStream()
                    .toArray();
            int count = random.nextInt(1, returns.length + 1);
            double[] sorted = Arrays.stream(returns).sorted().toArray();
            assertThat(Outcomes.worstLosses(returns, Side.LONG, count))
                    .containsExactly(Arrays.stream(sorted)
                            .filter(r -> r <= sorted[count - 1])
                            .map(r -> -r)
                            .toArray());
        }
    }
}
