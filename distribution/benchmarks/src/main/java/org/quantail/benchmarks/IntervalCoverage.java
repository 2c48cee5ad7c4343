package org.quantail.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.correlation.dcc.Dcc;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Bootstrap;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.forecast.SeriesResampler;
import org.quantail.engine.holding.Valuation;
import org.quantail.engine.portfolio.JointModel;
import org.quantail.engine.portfolio.Portfolio;
import org.quantail.engine.work.Workers;
import org.quantail.method.evt.ConditionalExtremeValues;
import org.quantail.method.fhs.FilteredHistoricalSimulation;
import org.quantail.method.parametric.Parametric;

/**
 * Counts how often the 90% interval of {@code forecast --interval} holds the true long 1% VaR and ES of the next day.
 *
 * <p>Each series is 1,000 days of GARCH(1,1) with t(8) shocks. A book holds two of them, whose shocks are jointly t and
 * follow DCC. The system properties {@code series} (200) and {@code books} (50) say how many there are.
 */
public final class IntervalCoverage {
    private static final int DAYS = 1000;
    private static final int RUN_IN = 500;
    private static final int DRAWS = 199;
    private static final int IN_EACH_TAIL = 10;
    private static final int NU = 8;
    private static final double ALPHA = 0.01;
    private static final double CORRELATION = 0.5;
    private static final double[] WEIGHTS = {0.6, 0.4};
    private static final ModelSpec SPEC = Workload.model("garch t");

    private IntervalCoverage() {}

    /** Two assets' returns, and the next day's true volatility of the first and of the book. */
    private record World(double[][] returns, double sigma, double bookSigma) {}

    /** Prints the coverage. The exit code is 1 if that of the series' parametric VaR is outside 85% to 95%. */
    public static void main(String[] arguments) {
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), Duration.ofMinutes(1))) {
            double share = measure(false, Integer.getInteger("series", 200), workers);
            measure(true, Integer.getInteger("books", 50), workers);
            System.exit(share >= 0.85 && share <= 0.95 ? 0 : 1);
        }
    }

    /** Prints a line for each method, and returns the coverage of the first one's VaR. */
    private static double measure(boolean book, int count, Workers workers) {
        List<VarMethod> methods =
                List.of(new Parametric(), new FilteredHistoricalSimulation(), new ConditionalExtremeValues());
        int[][] covered = new int[methods.size()][2];
        for (int seed = 0; seed < count; seed++) {
            World world = simulate(seed);
            List<List<MethodResult>> draws = draws(world, book, methods, seed, workers);
            Risk truth = truth(book ? world.bookSigma() : world.sigma());
            for (int i = 0; i < methods.size(); i++) {
                covered[i][0] += holds(draws.get(i), truth, Risk::valueAtRisk) ? 1 : 0;
                covered[i][1] += holds(draws.get(i), truth, Risk::expectedShortfall) ? 1 : 0;
            }
        }
        for (int i = 0; i < methods.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%d %s, %-28s VaR %5.1f%%  ES %5.1f%%%n",
                    count,
                    book ? "books" : "series",
                    methods.get(i).getClass().getSimpleName(),
                    100.0 * covered[i][0] / count,
                    100.0 * covered[i][1] / count);
        }
        return (double) covered[0][0] / count;
    }

    private static List<List<MethodResult>> draws(
            World world, boolean book, List<VarMethod> methods, int seed, Workers workers) {
        List<Refit> refits = Refit.afterLastDay(DAYS, DAYS);
        Sample first = Sample.of(world.returns()[0]);
        Job job = new Job(first, SPEC, methods, refits, List.of(new Level(ALPHA, Side.LONG)), 1, seed);
        if (!book) {
            Values estimates = new Estimator(SPEC, first).estimate().values();
            return Bootstrap.draws(
                    job, new SeriesResampler(SPEC, estimates, first, refits.get(0)), DRAWS, workers, () -> {});
        }
        Portfolio held = new Portfolio(List.of("a", "b"), WEIGHTS, world.returns());
        JointModel joint = new JointModel(held, SPEC, new Dcc());
        Job ofBook = job.of(held.modelled(), new Valuation(held.holding(), 0), joint);
        return Bootstrap.draws(ofBook, joint.resampler(ofBook), DRAWS, workers, () -> {});
    }

    private static boolean holds(List<MethodResult> draws, Risk truth, ToDoubleFunction<Risk> measure) {
        double[] sorted = draws.stream()
                .flatMap(draw -> draw.periods().stream())
                .mapToDouble(period -> measure.applyAsDouble(period.risks().get(0)))
                .sorted()
                .toArray();
        double value = measure.applyAsDouble(truth);
        return sorted.length >= DRAWS - 2 * IN_EACH_TAIL
                && sorted[IN_EACH_TAIL - 1] <= value
                && value <= sorted[sorted.length - IN_EACH_TAIL];
    }

    private static Risk truth(double sigma) {
        TDistribution t = TDistribution.of(NU);
        double quantile = t.inverseSurvivalProbability(ALPHA);
        double scale = sigma * Math.sqrt((NU - 2.0) / NU);
        return new Risk(scale * quantile, scale * t.density(quantile) / ALPHA * (NU + quantile * quantile) / (NU - 1));
    }

    /** Uses none of the product's models, so that a fault in them cannot cancel. */
    private static World simulate(int seed) {
        // The bootstrap takes the same seed, and must not get the same numbers.
        RandomGenerator random = new SplittableRandom(~seed);
        double[][] returns = new double[2][DAYS];
        double[] variances = {1, 1};
        double[] squares = {1, 1};
        double product = CORRELATION;
        double rho = CORRELATION;
        for (int t = -RUN_IN; t < DAYS; t++) {
            double mixing = Math.sqrt((NU - 2)
                    / DoubleStream.generate(random::nextGaussian)
                            .limit(NU)
                            .map(x -> x * x)
                            .sum());
            double common = mixing * random.nextGaussian();
            double[] z = {common, rho * common + Math.sqrt(1 - rho * rho) * mixing * random.nextGaussian()};
            for (int i = 0; i < 2; i++) {
                double value = Math.sqrt(variances[i]) * z[i];
                returns[i][Math.max(0, t)] = value;
                variances[i] = 0.02 + 0.08 * value * value + 0.9 * variances[i];
                squares[i] = 0.03 + 0.04 * z[i] * z[i] + 0.93 * squares[i];
            }
            product = 0.03 * CORRELATION + 0.04 * z[0] * z[1] + 0.93 * product;
            rho = product / Math.sqrt(squares[0] * squares[1]);
        }
        double a = WEIGHTS[0] * Math.sqrt(variances[0]);
        double b = WEIGHTS[1] * Math.sqrt(variances[1]);
        return new World(returns, Math.sqrt(variances[0]), Math.sqrt(a * a + b * b + 2 * rho * a * b));
    }
}
