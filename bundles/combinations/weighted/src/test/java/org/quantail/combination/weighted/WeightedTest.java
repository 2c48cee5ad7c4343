package org.quantail.combination.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Plugin;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.tck.PluginContractTest;

class WeightedTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Weighted();
    }

    @Override
    protected List<String> variants() {
        return List.of("0", "1");
    }

    /** The first member has the true quantile of a normal loss, and the second twice that. */
    @Test
    void itStartsEqualAndLearnsWhichIsRightAsFarAsTheShrinkageAllows() {
        Weighting weighting = new Weighted().start(new Level(0.05, Side.LONG), 2);
        double[] members = {1.645, 3.29};
        assertThat(weighting.weights(members)).containsExactly(0.5, 0.5);

        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, 2000).forEach(day -> weighting.observe(members, random.nextGaussian()));

        assertThat(weighting.weights(members)[0]).isBetween(0.7, 0.75);
    }
}
