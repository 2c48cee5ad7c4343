package org.quantail.tck.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.Plugin;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.tails.EmpiricalForecast;

/** Each check must be able to fail: a plugin with one fault is caught by the check for that fault. */
class ContractsTest {
    private record Arch(String fault) implements RecursiveVolatility {
        private static double shared;

        @Override
        public String summary() {
            return "ARCH(1) with a fault";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.of("omega", 0.7, Range.above(0))
                            .scaled(fault.equals("units") ? Scaling.NONE : Scaling.LIKE_VARIANCE),
                    Parameter.of("alpha", 0.3, Range.closed(0, 1)));
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            double[] e = fault.equals("copies") ? residuals.values().clone() : residuals.values();
            double alpha = values.get("alpha") * (fault.equals("negative") ? -1 : 1);
            return new Recursion() {
                @Override
                public void advance(double[] variances, int from, int to) {
                    for (int t = from; t < to; t++) {
                        int day = fault.equals("peeks")
                                        || (fault.equals("peeks in sample") && t < residuals.estimationSize())
                                ? Math.min(t, e.length - 1)
                                : t - 1;
                        variances[t] = values.get("omega") + (day < 0 ? 0 : alpha * e[day] * e[day]);
                    }
                    if (fault.equals("remembers")) {
                        variances[0] *= 1 + 1e-15 * ++shared;
                    }
                }

                @Override
                public boolean differentiate(
                        double[] variances, double[] byVariance, double[] byResidual, Gradient gradient) {
                    return fault.equals("derivatives");
                }
            };
        }
    }

    /** Reads an implied volatility, which it neither explains nor draws unless its fault is there. */
    private record Implied(String fault) implements RecursiveVolatility {
        private static final ModelInput VIX = ModelInput.column("vix", 1, "the implied volatility");

        @Override
        public String summary() {
            return "A model of an input, with a fault";
        }

        @Override
        public List<ModelInput> inputs() {
            return List.of(VIX);
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.of("omega", 0.5, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                    Parameter.of("weight", 0.5, Range.atLeast(0)));
        }

        @Override
        public Recursion variance(Values values, Sample residuals, Innovation innovation) {
            double[] vix = residuals.input(VIX);
            return new Recursion() {
                @Override
                public void advance(double[] variances, int from, int to) {
                    for (int t = from; t < to; t++) {
                        int day = fault.equals("peeks") ? Math.min(t, vix.length - 1) : t - 1;
                        boolean known = day >= 0 && (fault.equals("gaps") || !Double.isNaN(vix[day]));
                        variances[t] = values.get("omega")
                                + (known
                                        ? values.get("weight") * Math.pow(vix[day], fault.equals("units") ? 1 : 2)
                                        : 0);
                    }
                }

                @Override
                public Optional<double[]> inputLogDensities(double[] variances) {
                    double[] logs = new double[vix.length];
                    Arrays.setAll(logs, t -> vix[t] > 0 ? -Math.log(vix[t]) : 0);
                    return fault.equals("density") ? Optional.of(logs) : Optional.empty();
                }
            };
        }
    }

    private record Gaussian(String fault) implements Distribution, Innovation {
        private static final Innovation TRUE = Innovations.normal();

        @Override
        public String summary() {
            return "The normal with a fault";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Innovation innovation(Values values) {
            return this;
        }

        @Override
        public double logDensity(double z) {
            return fault.equals("wide")
                    ? TRUE.logDensity(z / 1.1) - Math.log(1.1)
                    : TRUE.logDensity(z) + (fault.equals("mass") ? 0.01 : 0);
        }

        @Override
        public double cdf(double x) {
            return TRUE.cdf(x);
        }

        @Override
        public double quantile(double p) {
            return TRUE.quantile(p) + (fault.equals("quantile") ? 0.001 : 0);
        }

        @Override
        public double partialMean(double x) {
            return TRUE.partialMean(x) * (fault.equals("tail") ? 1.01 : 1);
        }
    }

    private record Quantile(String fault) implements VarMethod {
        @Override
        public String summary() {
            return "Historical simulation with a fault";
        }

        @Override
        public boolean usesModel() {
            return false;
        }

        @Override
        public Forecaster fit(History history) {
            return today -> (side, alpha) ->
                    EmpiricalForecast.of(today.returns()).risk(fault.equals("side") ? Side.LONG : side, alpha);
        }
    }

    private static String firstFailure(Plugin plugin) {
        for (Check check : Contracts.of(plugin, "")) {
            try {
                check.body().run();
            } catch (AssertionError e) {
                return check.name();
            }
        }
        return "none";
    }

    @ParameterizedTest
    @CsvSource({
        "none, none",
        "negative, variances are positive",
        "peeks, no look-ahead",
        "peeks in sample, no look-ahead",
        "units, parameters scale",
        "copies, stepping day by day",
        "derivatives, derivatives agree",
        "remembers, no look-ahead"
    })
    void catchesAFaultyModel(String fault, String check) {
        assertThat(firstFailure(new Arch(fault))).startsWith(check);
    }

    @ParameterizedTest
    @CsvSource({
        "none, none",
        "mass, the density integrates to 1",
        "wide, the mean is 0",
        "quantile, quantile inverts cdf",
        "tail, cdf and partialMean"
    })
    void catchesAFaultyDistribution(String fault, String check) {
        assertThat(firstFailure(new Gaussian(fault))).startsWith(check);
    }

    @ParameterizedTest
    @CsvSource({"side, short on r", "ignores the horizon, the horizon is obeyed"})
    void catchesAFaultyMethod(String fault, String check) {
        assertThat(firstFailure(new Quantile(fault))).startsWith(check);
    }

    @ParameterizedTest
    @CsvSource({
        "none, none",
        "gaps, variances are positive",
        "peeks, no look-ahead",
        "units, parameters scale",
        "density, the inputs"
    })
    void suppliesInputsAndCatchesTheirMisuse(String fault, String check) {
        assertThat(firstFailure(new Implied(fault))).startsWith(check);
    }

    @Test
    void catchesStateKeptBetweenCalls() {
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(Require.threadsAgree(which -> new double[] {calls.incrementAndGet()})
                        .body()::run)
                .hasMessageContaining("different numbers");
    }
}
