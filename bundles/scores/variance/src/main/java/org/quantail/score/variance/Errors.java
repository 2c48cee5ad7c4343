package org.quantail.score.variance;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantail.api.backtest.TrackRecord;

/** Terms that compare each period's forecast variance h with its squared shock ε², the return less its forecast mean. */
final class Errors {
    private Errors() {}

    /** Returns a function of h and ε² for each period; nothing without forecasts of sigma, or if a term is not finite. */
    static Optional<double[]> terms(TrackRecord record, DoubleBinaryOperator term) {
        return record.sigma()
                .map(sigma -> {
                    double[] returns = record.returns();
                    double[] mean = record.mean().orElseGet(() -> new double[sigma.length]);
                    return IntStream.range(0, sigma.length)
                            .mapToDouble(
                                    t -> term.applyAsDouble(sigma[t] * sigma[t], Math.pow(returns[t] - mean[t], 2)))
                            .toArray();
                })
                .filter(terms -> Arrays.stream(terms).allMatch(Double::isFinite));
    }

    static OptionalDouble mean(TrackRecord record, DoubleBinaryOperator term) {
        return terms(record, term).stream().flatMapToDouble(Arrays::stream).average();
    }

    /** Returns the logarithms of a function of h and ε², without the periods in which it is 0; none if one is undefined. */
    static DoubleStream logs(TrackRecord record, DoubleBinaryOperator term) {
        return terms(record, term).stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .map(Math::log);
    }

    static double squared(double variance, double squaredShock) {
        return Math.pow(variance - squaredShock, 2);
    }
}
