package org.quantail.engine.holding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.tails.EmpiricalForecast;

/** ES in money is the mean of the losses in money. The integrals are SciPy's. */
class MoneyLossTest {
    private static final Level LONG = new Level(0.01, Side.LONG);
    private static final Level SHORT = new Level(0.01, Side.SHORT);
    private static final RiskForecast NORMAL =
            RiskForecast.of(Innovations.normal().affine(0.5, 20));
    private static final RiskForecast STUDENT =
            RiskForecast.of(Innovations.studentT(4).affine(0.5, 20));

    private final List<String> warnings = new ArrayList<>();

    private double shortfall(RiskForecast forecast, Level level) {
        return MoneyLoss.of(forecast, level, 1, warnings::add).expectedShortfall();
    }

    @Test
    void aLawIsIntegrated() {
        assertThat(shortfall(NORMAL, LONG)).isCloseTo(0.409135031750, within(1e-6));
        assertThat(shortfall(NORMAL, SHORT)).isCloseTo(0.716085531761, within(1e-6));
        assertThat(shortfall(STUDENT, LONG)).isCloseTo(0.505655533371, within(2e-5));
        assertThat(warnings).isEmpty();
    }

    @Test
    void pastOutcomesAreConvertedOneByOne() {
        double[] returns = new double[200];
        returns[7] = 100 * Math.log(0.1);
        returns[8] = 100 * Math.log(0.7);

        assertThat(shortfall(EmpiricalForecast.of(returns), LONG)).isCloseTo((0.9 + 0.3) / 2, within(1e-12));
    }

    @Test
    void anInfiniteMeanIsSaidAndWhatIsGivenInstead() {
        assertThat(shortfall(STUDENT, SHORT)).isCloseTo(1.102867936622, within(1e-8));
        assertThat(warnings).singleElement().asString().contains("infinite", "the loss at the mean log return");
    }

    @Test
    void oneWildPathDoesNotPassForAMean() {
        double[] paths = new SplittableRandom(1).doubles(20_000, -5, 5).toArray();
        paths[0] = 900;

        assertThat(shortfall(EmpiricalForecast.of(paths), SHORT)).isLessThan(0.11);
        assertThat(warnings).singleElement().asString().contains("rests on one simulated path");
    }

    /** With an exponential excess of mean m beyond v, the mean of 1 − exp(−loss) is 1 − exp(−v)/(1 + m). */
    @Test
    void aMethodThatGivesNoTailIsTakenAsExponentialWithAWarning() {
        assertThat(shortfall((side, alpha) -> new Risk(30, 50), LONG))
                .isCloseTo(1 - Math.exp(-0.3) / 1.2, within(1e-8));
        assertThat(warnings).singleElement().asString().contains("exponential");
    }

    @Test
    void aShortBookOfOneAssetHasThatAssetsShortSide() {
        RiskForecast book = new OnePosition(-2).express(NORMAL, warnings::add);

        assertThat(book.risk(Side.LONG, 0.01).expectedShortfall()).isCloseTo(200 * 0.716085531761, within(1e-4));
        assertThat(book.pit(-book.risk(Side.LONG, 0.01).valueAtRisk()).orElseThrow())
                .isCloseTo(0.01, within(1e-12));
    }
}
