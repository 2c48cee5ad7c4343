package org.quantail.correlation.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.Plugin;
import org.quantail.api.portfolio.CorrelationFilter;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.api.portfolio.Residuals;
import org.quantail.correlation.fixtures.Panels;
import org.quantail.tck.PluginContractTest;

class DccTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new Dcc();
    }

    @Override
    protected List<String> variants() {
        return List.of("composite", "shrinkage=ledoit-wolf");
    }

    /** Draws from the model, with 0.4 as every long-run correlation. */
    private static Residuals simulated(int days, int assets, double a, double b) {
        Random random = new Random(1);
        double[][] q = new double[assets][assets];
        double[][] rows = new double[days][];
        double[] z = new double[assets];
        for (int t = 0; t < days; t++) {
            for (int i = 0; i < assets; i++) {
                for (int j = 0; j < assets; j++) {
                    double level = i == j ? 1 : 0.4;
                    q[i][j] = t == 0 ? level : (1 - a - b) * level + a * (z[i] * z[j]) + b * q[i][j];
                }
            }
            z = new CholeskyDecomposition(MatrixUtils.createRealMatrix(q))
                    .getL()
                    .operate(DoubleStream.generate(random::nextGaussian)
                            .limit(assets)
                            .toArray());
            for (int i = 0; i < assets; i++) {
                z[i] /= Math.sqrt(q[i][i]);
            }
            rows[t] = z;
        }
        return Residuals.of(rows, rows);
    }

    @ParameterizedTest
    @CsvSource({
        "full, 4, 0.04, 0.93, 0.02",
        "composite, 12, 0.04, 0.93, 0.02",
        "auto, 40, 0.02, 0.97, 0.01",
        "auto, 5, 0.15, 0.3, 0.1"
    })
    void recoversSimulatedParameters(String likelihood, int assets, double a, double b, double toleranceOfB) {
        CorrelationFit fit = configured(CorrelationModel.class, likelihood).fit(simulated(3000, assets, a, b));
        assertThat(Panels.estimate(fit, "dcc_a")).isCloseTo(a, withinPercentage(20));
        assertThat(Panels.estimate(fit, "dcc_b")).isCloseTo(b, within(toleranceOfB));
    }

    @ParameterizedTest
    @CsvSource({"full, 0.08840459, 0.87911745", "composite, 0.09333272, 0.8788146"})
    void reachesTheMaximumThatSciPyDoes(String likelihood, double a, double b) {
        double[][] rows = new double[500][3];
        for (int t = 0; t < rows.length; t++) {
            for (int i = 0; i < 3; i++) {
                rows[t][i] = Math.sin(t * t * (i + 1) * 0.11) + 1.2 * Math.cos(t * t * 0.3) * Math.cos(t * 0.02 * i);
            }
        }
        CorrelationFit fit = configured(CorrelationModel.class, likelihood).fit(Residuals.of(rows, rows));
        assertThat(Panels.estimate(fit, "dcc_a")).isCloseTo(a, within(1e-4));
        assertThat(Panels.estimate(fit, "dcc_b")).isCloseTo(b, within(1e-4));
    }

    @Test
    void staysPositiveDefiniteWithMoreAssetsThanDays() {
        Residuals window = simulated(30, 60, 0.04, 0.9);
        CorrelationFilter filter = new Dcc().fit(window).start();
        for (double[] z : window.standardised()) {
            filter.update(z, z);
            double[] eigenvalues =
                    new EigenDecomposition(MatrixUtils.createRealMatrix(filter.matrix())).getRealEigenvalues();
            assertThat(Arrays.stream(eigenvalues).min().orElseThrow()).isGreaterThan(0.01);
        }
        assertThatThrownBy(() -> configured(CorrelationModel.class, "full").fit(window))
                .hasMessageContaining("dcc:composite");
    }
}
