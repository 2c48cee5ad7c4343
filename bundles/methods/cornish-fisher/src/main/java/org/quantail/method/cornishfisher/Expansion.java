package org.quantail.method.cornishfisher;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.InputException;
import org.quantail.api.model.Innovation;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * The law of m + s·(x + (x² − 1)·S/6 + (x³ − 3x)·K/24 − (2x³ − 5x)·S²/36), where x is standard normal, and m, s, S and K
 * are a sample's mean, standard deviation, skewness and excess kurtosis.
 *
 * <p>Where this cubic rises throughout, a quantile is its value at the normal quantile. Otherwise the quantiles of the
 * law are those values put in order.
 */
final class Expansion implements RiskForecast {
    private static final Innovation NORMAL = Innovations.normal();
    // The normal law has under 1e-32 of its mass beyond this.
    private static final double FAR = 12;
    private static final int MOST_EVALUATIONS = 500;

    private final double mean;
    private final double deviation;
    private final double skewness;
    private final double kurtosis;
    // The coefficients of x, x² − 1 and x³.
    private final double linear;
    private final double square;
    private final double cube;
    // The cubic is monotone between neighbours of these.
    private final double[] ends;

    /** The probability that the cubic is below some value, and its integral there. */
    private record Below(double probability, double integral) {}

    Expansion(double mean, double deviation, double skewness, double kurtosis) {
        this.mean = mean;
        this.deviation = deviation;
        this.skewness = skewness;
        this.kurtosis = kurtosis;
        this.linear = 1 - kurtosis / 8 + 5 * skewness * skewness / 36;
        this.square = skewness / 6;
        this.cube = kurtosis / 24 - skewness * skewness / 18;
        // The roots of the slope, in a form that holds as cube nears 0. They are NaN if there are none.
        double pivot = -(square + Math.copySign(Math.sqrt(square * square - 3 * cube * linear), square));
        this.ends = DoubleStream.of(-FAR, pivot / (3 * cube), linear / pivot, FAR)
                .filter(x -> Math.abs(x) <= FAR)
                .sorted()
                .toArray();
    }

    /** Returns the expansion at the moments of a sample, each a plain average. */
    static Expansion of(double[] sample) {
        double mean = StatUtils.mean(sample);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (double value : sample) {
            double squared = (value - mean) * (value - mean);
            second += squared;
            third += squared * (value - mean);
            fourth += squared * squared;
        }
        if (!(second > 0)) {
            throw new InputException("the residuals of a whole window do not vary. Check the data for stale prices.");
        }
        double deviation = Math.sqrt(second / sample.length);
        return new Expansion(mean, deviation, third / second / deviation, sample.length * fourth / second / second - 3);
    }

    boolean isMonotone() {
        return ends.length == 2 && linear > 0;
    }

    private double cubic(double x) {
        return x * (linear + x * (square + x * cube)) - square;
    }

    /** Returns the integral of cubic·density up to x. */
    private double integral(double x) {
        return NORMAL.partialMean(x) * (linear + square * x + cube * (x * x + 2));
    }

    private Below below(double value) {
        double probability = 0;
        double integral = 0;
        for (int i = 1; i < ends.length; i++) {
            double from = ends[i - 1];
            double to = ends[i];
            boolean startsBelow = cubic(from) <= value;
            boolean endsBelow = cubic(to) <= value;
            if (startsBelow != endsBelow) {
                double crossing = root(x -> cubic(x) - value, from, to);
                from = startsBelow ? from : crossing;
                to = endsBelow ? to : crossing;
            }
            if (startsBelow || endsBelow) {
                probability += NORMAL.cdf(to) - NORMAL.cdf(from);
                integral += integral(to) - integral(from);
            }
        }
        return new Below(probability, integral);
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return new BrentSolver(1e-14, 1e-14, 0).solve(MOST_EVALUATIONS, function, from, to);
    }

    @Override
    public Risk risk(Side side, double alpha) {
        if (side == Side.SHORT) {
            return new Expansion(-mean, deviation, -skewness, kurtosis).risk(Side.LONG, alpha);
        }
        double[] extremes = Arrays.stream(ends).map(this::cubic).sorted().toArray();
        double quantile = isMonotone()
                ? cubic(NORMAL.quantile(alpha))
                : root(value -> below(value).probability() - alpha, extremes[0], extremes[ends.length - 1]);
        Below tail = below(quantile);
        double valueAtRisk = -mean - deviation * quantile;
        double excess = Math.max(0, quantile * tail.probability() - tail.integral());
        return new Risk(valueAtRisk, valueAtRisk + deviation * excess / alpha);
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        return Optional.of(Tail.of(alpha, p -> risk(side, p).valueAtRisk()));
    }

    @Override
    public OptionalDouble pit(double periodReturn) {
        // A cubic that turns back has an extreme, and a later return can lie beyond it.
        double probability = below((periodReturn - mean) / deviation).probability();
        return OptionalDouble.of(WindowChecks.insideUnitInterval(probability));
    }

    @Override
    public List<Detail> details(Side side, double alpha) {
        return List.of(Detail.of("skewness", skewness), Detail.of("excess_kurtosis", kurtosis));
    }

    /** The cubic's variance is not 1. Draws are scaled to the sample's, or the error would compound along a path. */
    DoubleSupplier sampler(RandomGenerator random) {
        double variance = linear * linear + 6 * linear * cube + 15 * cube * cube + 2 * square * square;
        double scale = deviation / Math.sqrt(variance);
        DoubleSupplier normal = NORMAL.sampler(random);
        return () -> mean + scale * cubic(normal.getAsDouble());
    }
}
