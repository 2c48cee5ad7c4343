package org.quantail.volatility.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchRecursion;

/** σ² = (1 − lambda)·ε² + lambda·σ², with the lambda that minimises Σ (r² − σ²)² over the estimation sample. */
@Component
@PluginId("smoothing")
public final class Smoothing implements RecursiveVolatility {
    private static final Range DECAYS = Range.closed(0.5, 0.9999);
    private static final int GRID = 24;

    @Override
    public String summary() {
        return "Exponential smoothing: RiskMetrics with the least-squares weight";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("lambda", 0.97, DECAYS).estimatedBy(Smoothing::leastSquares));
    }

    /** The error may have more than one minimum, so a grid in ln(1 − lambda) comes before the search. */
    private static double leastSquares(double[] returns) {
        double startUp = Sample.of(returns).meanSquare();
        double[] grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> 1
                        - (1 - DECAYS.lower())
                                * Math.pow((1 - DECAYS.upper()) / (1 - DECAYS.lower()), (double) i / GRID))
                .toArray();
        UnivariateFunction error = lambda -> squaredError(returns, startUp, lambda);
        double[] errors = Arrays.stream(grid).map(error::value).toArray();
        int best = IntStream.rangeClosed(0, GRID)
                .reduce((a, b) -> errors[b] < errors[a] ? b : a)
                .orElseThrow();
        return new BrentOptimizer(1e-10, 1e-12)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(error),
                        GoalType.MINIMIZE,
                        new SearchInterval(grid[Math.max(0, best - 1)], grid[Math.min(GRID, best + 1)], grid[best]))
                .getPoint();
    }

    private static double squaredError(double[] returns, double startUp, double lambda) {
        double variance = startUp;
        double sum = 0;
        for (double value : returns) {
            double error = value * value - variance;
            sum += error * error;
            variance += (1 - lambda) * error;
        }
        return sum;
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        double decay = parameters.get("lambda");
        return new GarchRecursion(
                0,
                new double[] {1 - decay},
                new double[] {decay},
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> gradient.add("lambda", byBeta[0] - byAlpha[0]));
    }

    @Override
    public OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(1);
    }
}
