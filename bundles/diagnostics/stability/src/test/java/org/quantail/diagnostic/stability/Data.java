package org.quantail.diagnostic.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;

/** Seeded series, the S&amp;P 500 sample, and how often a test rejects. */
final class Data {
    private Data() {}

    static double[] logPrices() {
        Path file = Path.of(System.getProperty("quantail.root"), "distribution", "examples", "sp500.csv");
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .mapToDouble(line -> Math.log(Double.parseDouble(line.split(",")[5])))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] returns() {
        double[] logs = logPrices();
        return IntStream.range(1, logs.length)
                .mapToDouble(t -> 100 * (logs[t] - logs[t - 1]))
                .toArray();
    }

    static double[] normal(int seed, int days) {
        double[] z = new double[days];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(z, t -> random.nextGaussian());
        return z;
    }

    static TestResult run(Diagnostic test, double[] returns) {
        return test.ofReturns(returns).orElseThrow();
    }

    static TestResult run(Diagnostic test, FittedSample fit) {
        return test.ofFit(fit).orElseThrow();
    }

    static void assertStatistic(TestResult result, double expected) {
        assertThat(result.statistic().orElseThrow()).isCloseTo(expected, withinPercentage(0.01));
    }

    /** A p-value far in the tail magnifies any difference in the statistic, so it is held to a digit less. */
    static void assertResult(TestResult result, double statistic, double pValue) {
        assertStatistic(result, statistic);
        assertThat(result.pValue().orElseThrow()).isCloseTo(pValue, withinPercentage(0.1));
    }

    static double detail(TestResult result, String name) {
        return (Double) result.details().get(name);
    }

    static double rejections(int trials, IntFunction<TestResult> trial) {
        return IntStream.range(0, trials)
                        .filter(seed -> trial.apply(seed).pValue().orElseThrow() < 0.05)
                        .count()
                / (double) trials;
    }

    /** Allows three standard errors of the simulation. */
    static void assertSize(int trials, IntFunction<TestResult> trial) {
        assertThat(rejections(trials, trial)).isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / trials)));
    }
}
