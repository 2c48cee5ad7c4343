package org.quantail.engine.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityModel;
import org.quantail.engine.Fixtures;
import org.quantail.engine.optimise.Point;
import org.quantail.engine.optimise.Vectors;

/** The shortcuts of a likelihood, against the closed forms of a normal sample. */
class NegativeLogLikelihoodTest {
    private static final int DAYS = 4000;
    private static final double[] RETURNS = Fixtures.noise(3, DAYS);
    private static final double MEAN = Arrays.stream(RETURNS).average().orElseThrow();
    private static final double VARIANCE =
            Arrays.stream(RETURNS).map(r -> (r - MEAN) * (r - MEAN)).average().orElseThrow();

    private static ModelSpec spec(VolatilityModel volatility) {
        return new ModelSpec(new Fixtures.Level(), volatility, Fixtures.NORMAL, Map.of());
    }

    private static NegativeLogLikelihood objective(ModelSpec spec) {
        return new NegativeLogLikelihood(spec, new ParameterSpace(spec, Sample.of(RETURNS)), Sample.of(RETURNS));
    }

    private static void assertFitsTheSample(VolatilityModel volatility) {
        Fit fit = new Estimator(spec(volatility), Sample.of(RETURNS)).fit();
        assertThat(fit.estimate().parameters().get("omega")).isCloseTo(VARIANCE, within(1e-6));
        assertThat(fit.standardErrors().get("mu").robust())
                .isCloseTo(Math.sqrt(VARIANCE / DAYS), withinPercentage(0.1));
    }

    @Test
    void aPointKeepsItsGradientWhenOthersHaveTakenOverItsArrays() {
        class ExactFlat extends Fixtures.Flat {
            @Override
            public Recursion variance(Values values, Sample residuals, Innovation innovation) {
                return exact(super.variance(values, residuals, innovation), "omega");
            }
        }
        class ExactLevel extends Fixtures.Level {
            @Override
            public Recursion mean(Values values, Sample returns) {
                return exact(super.mean(values, returns), "mu");
            }
        }
        NegativeLogLikelihood objective =
                objective(new ModelSpec(new ExactLevel(), new ExactFlat(), Fixtures.NORMAL, Map.of()));
        Point first = objective.at(new double[] {0.5, 2});
        objective.at(new double[] {-1, 3}).gradient();
        objective.value(new double[] {2, 4});

        double meanSquare = VARIANCE + (0.5 - MEAN) * (0.5 - MEAN);
        assertThat(Vectors.times(1.0 / DAYS, first.gradient()))
                .containsExactly(new double[] {(0.5 - MEAN) / 2, 0.25 - meanSquare / 8}, within(1e-12));
        assertThat(objective.isExact()).isTrue();
    }

    /** Gives derivatives to a recursion whose output is one parameter. */
    private static Recursion exact(Recursion constant, String parameter) {
        return new Recursion() {
            @Override
            public void advance(double[] output, int from, int to) {
                constant.advance(output, from, to);
            }

            @Override
            public boolean differentiate(double[] output, double[] byOutput, double[] byInput, Gradient gradient) {
                gradient.add(parameter, Arrays.stream(byOutput).sum());
                return true;
            }
        };
    }

    @Test
    void aPluginMayAddIntoAnyNumberOfScratchArraysAndReturnOne() {
        assertFitsTheSample(new Fixtures.Flat() {
            @Override
            public Likelihood criterion(Values values, Sample residuals, Innovation innovation) {
                double[] logDensities = filter(values, residuals, innovation).logDensities();
                double[] kept = residuals.scratch(logDensities.length);
                Arrays.setAll(kept, t -> kept[t] + logDensities[t]);
                for (int i = 0; i < 100; i++) {
                    Arrays.fill(residuals.scratch(kept.length), Double.NaN);
                }
                return () -> kept;
            }
        });
    }

    @Test
    void theRoughCurvatureIsNearTheInformationOfTheWholeSample() {
        double[][] rough = objective(spec(new Fixtures.Flat())).roughCurvature(new double[] {0, 1});
        assertThat(rough[0][0]).isCloseTo(DAYS, withinPercentage(15));
        assertThat(rough[1][1]).isCloseTo(DAYS / 2.0, withinPercentage(35));
    }

    @Test
    void aPluginThatNeedsALongSampleIsFittedOnOne() {
        assertFitsTheSample(new Fixtures.Flat() {
            @Override
            public Recursion variance(Values values, Sample residuals, Innovation innovation) {
                if (residuals.size() < 1000) {
                    throw new InputException("too few days");
                }
                return super.variance(values, residuals, innovation);
            }
        });
        assertFitsTheSample(new Fixtures.Flat() {
            @Override
            public Recursion variance(Values values, Sample residuals, Innovation innovation) {
                return super.variance(residuals.size() < 1000 ? name -> Double.NaN : values, residuals, innovation);
            }
        });
    }
}
