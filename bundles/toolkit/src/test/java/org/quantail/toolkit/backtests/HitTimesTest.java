package org.quantail.toolkit.backtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class HitTimesTest {
    private static final int DRAWS = 40_000;

    @Test
    void everySequenceOfIndependentHitsHasItsProbability() {
        RandomGenerator random = new SplittableRandom(1);
        double[] shares = shares(draw -> HitTimes.independent(4, 0.3, random));
        for (int bits = 0; bits < shares.length; bits++) {
            int hits = Integer.bitCount(bits);
            assertThat(shares[bits]).isCloseTo(Math.pow(0.3, hits) * Math.pow(0.7, 4 - hits), within(0.007));
        }
    }

    @Test
    void everyChoiceOfScatteredHitsIsEquallyLikely() {
        RandomGenerator random = new SplittableRandom(1);
        double[] shares = shares(draw -> HitTimes.scattered(4, 2, random));
        for (int bits = 0; bits < shares.length; bits++) {
            assertThat(shares[bits]).isCloseTo(Integer.bitCount(bits) == 2 ? 1 / 6.0 : 0, within(0.007));
        }
    }

    private static double[] shares(IntFunction<int[]> draw) {
        double[] shares = new double[16];
        for (int i = 0; i < DRAWS; i++) {
            shares[Arrays.stream(draw.apply(i)).map(time -> 1 << time).sum()] += 1.0 / DRAWS;
        }
        return shares;
    }
}
