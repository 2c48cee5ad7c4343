package org.quantail.diagnostic.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantail.api.Range;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.numerics.GarchFamily;
import org.quantail.numerics.GarchRecursion;
import org.quantail.numerics.Innovations;

/** Fits of GARCH(1,1) with a constant mean and normal shocks, by the engine. */
final class Fits {
    static final int TRIALS = 100;
    static final FittedSample SP500 = garch(Data.returns());

    private static final List<FittedSample> RIGHT = IntStream.range(0, TRIALS)
            .mapToObj(seed -> garch(simulated(Data.normal(seed, 1000))))
            .toList();

    private Fits() {}

    /** Returns a fit to a series that the model made. */
    static FittedSample right(int trial) {
        return RIGHT.get(trial);
    }

    static FittedSample garch(double[] returns) {
        return garch(returns, Map.of());
    }

    static FittedSample garch(double[] returns, Map<String, Double> fixed) {
        return new Estimator(new ModelSpec(new Mean(), new Garch(), new Normal(), fixed), Sample.of(returns))
                .fit()
                .sample();
    }

    static double[] simulated(double[] shocks) {
        double[] returns = new double[shocks.length];
        double variance = 1;
        for (int t = 0; t < returns.length; t++) {
            returns[t] = Math.sqrt(variance) * shocks[t];
            variance = 0.05 + 0.1 * returns[t] * returns[t] + 0.85 * variance;
        }
        return returns;
    }

    private record Mean() implements MeanModel {
        @Override
        public String summary() {
            return "A constant";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("mu", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
        }

        @Override
        public Recursion mean(Values parameters, Sample returns) {
            return (means, from, to) -> Arrays.fill(means, from, to, parameters.get("mu"));
        }
    }

    private record Garch() implements RecursiveVolatility {
        @Override
        public String summary() {
            return "GARCH(1,1)";
        }

        @Override
        public List<Parameter> parameters() {
            return GarchFamily.parameters(1, 1, Scaling.LIKE_VARIANCE);
        }

        @Override
        public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
            return new GarchRecursion(
                    parameters.get("omega"),
                    parameters.lags("alpha", 1),
                    parameters.lags("beta", 1),
                    residuals,
                    (byOmega, byAlpha, byBeta, gradient) -> {
                        gradient.add("omega", byOmega);
                        gradient.addLags("alpha", byAlpha);
                        gradient.addLags("beta", byBeta);
                    });
        }
    }

    private record Normal() implements Distribution {
        @Override
        public String summary() {
            return "Normal";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Innovation innovation(Values parameters) {
            return Innovations.normal();
        }
    }
}
