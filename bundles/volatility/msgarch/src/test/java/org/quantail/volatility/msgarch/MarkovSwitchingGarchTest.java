package org.quantail.volatility.msgarch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.Plugin;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Regimes;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.tck.PluginContractTest;
import org.quantail.toolkit.laws.Innovations;

class MarkovSwitchingGarchTest extends PluginContractTest {
    private static final double[] RESIDUALS = {0.3, -2.5, 1.9, 0.1, -0.2, 4, -0.6};
    private static final double[][] REGIMES = {{0.02, 0.05, 0.8, 0.9}, {0.5, 0.4, 0.7, 0.6}};
    private static final Innovation LAW = Innovations.skewed(Innovations.studentT(6), 0.8, Map.of());
    private static final MarkovSwitchingGarch MODEL = new MarkovSwitchingGarch();

    @Override
    protected Plugin plugin() {
        return MODEL;
    }

    private static Values values(double[]... regimes) {
        List<String> names = List.of("omega", "alpha1", "beta1", "stay");
        return name -> regimes[name.endsWith("_1") ? 0 : 1][names.indexOf(name.split("_", -1)[0])];
    }

    private static VolatilityFilter filter() {
        return MODEL.filter(values(REGIMES), Sample.of(RESIDUALS), LAW);
    }

    /** The probability of a path of regimes, a bit a day, times the density of the first days' residuals. */
    private static double weight(int path, int daysSeen) {
        double before = Sample.of(RESIDUALS).meanSquare();
        double[] variances = {before, before};
        double weight = (path & 1) == 0 ? 0.8 : 0.2;
        for (int t = 0; t < RESIDUALS.length; t++) {
            for (int k = 0; k < 2; k++) {
                variances[k] = REGIMES[k][0] + REGIMES[k][1] * before + REGIMES[k][2] * variances[k];
            }
            int regime = path >> t & 1;
            if (t > 0) {
                int last = path >> (t - 1) & 1;
                weight *= last == regime ? REGIMES[last][3] : 1 - REGIMES[last][3];
            }
            double sigma = Math.sqrt(variances[regime]);
            weight *= t < daysSeen ? Math.exp(LAW.logDensity(RESIDUALS[t] / sigma)) / sigma : 1;
            before = RESIDUALS[t] * RESIDUALS[t];
        }
        return weight;
    }

    private static double ofSecondRegime(int day, int daysSeen) {
        double[] sums = new double[2];
        IntStream.range(0, 1 << RESIDUALS.length).forEach(path -> sums[path >> day & 1] += weight(path, daysSeen));
        return sums[1] / (sums[0] + sums[1]);
    }

    @Test
    void agreesWithASumOverEveryPathOfRegimes() {
        int days = RESIDUALS.length;
        double whole = IntStream.range(0, 1 << days)
                .mapToDouble(path -> weight(path, days))
                .sum();
        assertThat(filter().logLikelihood()).isCloseTo(Math.log(whole), within(1e-12));
        Regimes regimes = filter().regimes().orElseThrow();
        for (int t = 0; t < days; t++) {
            assertThat(regimes.predicted(1)[t]).isCloseTo(ofSecondRegime(t, t), within(1e-12));
            assertThat(regimes.filtered(1)[t]).isCloseTo(ofSecondRegime(t, t + 1), within(1e-12));
            assertThat(regimes.smoothed(1)[t]).isCloseTo(ofSecondRegime(t, days), within(1e-12));
        }
    }

    @Test
    void resampledResidualsDriveTheSameFilter() {
        VolatilityFilter filter = filter();
        double[] sigmas = filter.hidden().orElseThrow().predictedAlong(2, Arrays.copyOfRange(RESIDUALS, 2, 7));
        for (int t = 0; t < sigmas.length; t++) {
            assertThat(sigmas[t] * sigmas[t]).isCloseTo(filter.predict(t + 2).variance(), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 0.46, 0.99})
    void theQuantileIsTheMixtures(double p) {
        Law law = filter().predict(RESIDUALS.length);
        assertThat(law.cdf(law.quantile(p))).isCloseTo(p, within(1e-10 * p));
    }

    @Test
    void forecastsReturnToTheLongRunLevelAtTheRateOfPersistence() {
        double[] expected = filter().expectedVariances(RESIDUALS.length, 2000).orElseThrow();
        double level = Math.pow(MODEL.longRunVolatility(values(REGIMES), LAW).orElseThrow(), 2);
        assertThat(expected[1999]).isCloseTo(level, within(1e-10));
        assertThat((expected[101] - level) / (expected[100] - level))
                .isCloseTo(MODEL.persistence(values(REGIMES), LAW).orElseThrow(), within(1e-6));
    }

    @Test
    void theCalmerRegimeComesFirst() {
        Sample residuals = Sample.of(RESIDUALS);
        assertThat(MODEL.relabel(values(REGIMES), residuals)).isEmpty();
        assertThat(MODEL.relabel(values(REGIMES[1], REGIMES[0]), residuals))
                .hasSize(8)
                .allSatisfy((name, value) ->
                        assertThat(value).isEqualTo(values(REGIMES).get(name)));
    }

    @Test
    void aRegimeWithoutVarianceIsPointedOut() {
        assertThat(filter().warnings()).isEmpty();
        assertThat(MODEL.filter(values(new double[] {1e-8, 0, 0, 0.1}, REGIMES[1]), Sample.of(RESIDUALS), LAW)
                        .warnings())
                .singleElement()
                .asString()
                .contains("all but no variance");
    }
}
