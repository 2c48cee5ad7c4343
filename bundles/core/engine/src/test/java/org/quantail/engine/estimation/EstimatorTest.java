package org.quantail.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Law;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.Fixtures;
import org.quantail.engine.forecast.FilteredModel;
import org.quantail.engine.optimise.Vectors;
import org.quantail.toolkit.laws.Innovations;

class EstimatorTest {
    private static final int DAYS = 500;
    private static final double[] RETURNS = Arrays.stream(Fixtures.noise(1, DAYS))
            .map(z -> 0.3 + 2 * z * (1 + 0.2 * z))
            .toArray();
    private static final double MEAN = Arrays.stream(RETURNS).average().orElseThrow();

    private static double moment(int order) {
        return Arrays.stream(RETURNS)
                .map(r -> Math.pow(r - MEAN, order))
                .average()
                .orElseThrow();
    }

    private static Fit fit(MeanModel mean, VolatilityModel volatility, Sample returns) {
        return new Estimator(new ModelSpec(mean, volatility, Fixtures.NORMAL, Map.of()), returns).fit();
    }

    @Test
    void matchesTheClosedFormsOfANormalSampleWithoutDerivatives() {
        Fit fit = fit(new Fixtures.Level(), new Fixtures.Flat(), Sample.of(RETURNS));
        double variance = moment(2);
        assertThat(fit.estimate().parameters().get("mu")).isCloseTo(MEAN, within(1e-6));
        assertThat(fit.estimate().parameters().get("omega")).isCloseTo(variance, within(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(-DAYS / 2.0 * (Math.log(2 * Math.PI * variance) + 1), within(1e-8));
        assertThat(fit.standardErrors().get("mu").hessian())
                .isCloseTo(Math.sqrt(variance / DAYS), withinPercentage(0.1));
        assertThat(fit.standardErrors().get("omega").hessian())
                .isCloseTo(variance * Math.sqrt(2.0 / DAYS), withinPercentage(0.1));
        assertThat(fit.standardErrors().get("omega").robust())
                .isCloseTo(Math.sqrt((moment(4) - variance * variance) / DAYS), withinPercentage(0.1));
    }

    @Test
    void refusesAModelThatMisstatesItsUnits() {
        assertThatThrownBy(() -> fit(new Fixtures.Level(), new Fixtures.Flat(Scaling.NONE), Sample.of(RETURNS)))
                .hasMessageContaining("scaling is declared wrongly");
    }

    @Test
    void carriesARegressorThroughAWindow() {
        class Regression extends Fixtures.Part implements MeanModel {
            Regression() {
                super(Parameter.of("slope", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
            }

            @Override
            public Recursion mean(Values values, Sample returns) {
                double[] x = returns.regressor("x");
                return (means, from, to) ->
                        IntStream.range(from, to).forEach(t -> means[t] = values.get("slope") * x[t]);
            }
        }
        double[] x = Fixtures.noise(2, DAYS);
        double[] y = Vectors.plus(RETURNS, 1.5, x);
        Fit fit = fit(
                new Regression(),
                new Fixtures.Flat(),
                Sample.of(y).withRegressor("x", x).slice(100, DAYS, DAYS));
        double[] window = Arrays.copyOfRange(x, 100, DAYS);
        double leastSquares = Vectors.dot(window, Arrays.copyOfRange(y, 100, DAYS)) / Vectors.dot(window, window);
        assertThat(fit.estimate().parameters().get("slope")).isCloseTo(leastSquares, within(1e-6));
    }

    /** What stochastic volatility needs: a law that is no rescaled innovation, and an estimator of the model's own. */
    @Test
    void takesAModelWithItsOwnLawAndCriterion() {
        class OwnLaw extends Fixtures.Flat {
            @Override
            public VolatilityFilter filter(Values values, Sample residuals, Innovation innovation) {
                return super.filter(values, residuals, Innovations.studentT(5));
            }

            @Override
            public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
                return super.filter(values, residuals, innovation);
            }
        }
        Fit fit = fit(new Fixtures.Level(), new OwnLaw(), Sample.of(RETURNS));
        double sigma = Math.sqrt(moment(2));
        assertThat(fit.estimate().parameters().get("omega")).isCloseTo(moment(2), within(1e-6));
        assertThat(fit.logLikelihood())
                .isCloseTo(
                        Arrays.stream(RETURNS)
                                .map(r -> Innovations.studentT(5).logDensity((r - MEAN) / sigma) - Math.log(sigma))
                                .sum(),
                        within(1e-4));
        Law next = new FilteredModel(fit.spec(), fit.estimate().values(), Sample.of(RETURNS))
                .on(DAYS)
                .nextReturn();
        assertThat(next.quantile(0.01)).isCloseTo(MEAN - sigma * 3.364929999 * Math.sqrt(0.6), within(1e-5));
    }
}
