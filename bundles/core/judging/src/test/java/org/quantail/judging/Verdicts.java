package org.quantail.judging;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Specification;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.Side;
import org.quantail.engine.work.Workers;

/** Verdicts on models whose tests and penalties a test dictates. */
final class Verdicts {
    static final Level FIVE = new Level(0.05, Side.LONG);
    static final Level ONE = new Level(0.01, Side.LONG);
    static final TestResult PASS = TestResult.of(0.1, 0.7);
    static final TestResult FAIL = TestResult.of(9, 0.001);
    static final TestResult UNKNOWN = TestResult.unavailable("there is no exceedance");

    private final int periods;
    private final Rules rules;
    private final VerdictBuilder builder;
    private TestResult shortfall = UNKNOWN;

    Verdicts(int periods, Level... levels) {
        this(
                periods,
                new Rules(
                        List.of(levels), "loss", List.of("coverage"), List.of("independence"), List.of("es"), 0.9, 1));
    }

    Verdicts(int periods, Rules rules) {
        this.periods = periods;
        this.rules = rules;
        this.builder = new VerdictBuilder(rules);
    }

    static Specification named(String label) {
        return new Specification(
                label, Optional.empty(), Optional.of(label), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Sets the test of ES of the models that are added next. */
    Verdicts withShortfall(TestResult result) {
        shortfall = result;
        return this;
    }

    static ModelAssessment.AtLevel tested(TestResult coverage, TestResult independence, double score) {
        return tested(coverage, independence, UNKNOWN, score);
    }

    private static ModelAssessment.AtLevel tested(
            TestResult coverage, TestResult independence, TestResult shortfall, double score) {
        return new ModelAssessment.AtLevel(
                7,
                new Risk(2, 3),
                Optional.empty(),
                Map.of("coverage", coverage, "independence", independence, "es", shortfall),
                Map.of("loss", score),
                Optional.empty());
    }

    /** Returns penalties with some mean, and noise of their own with a standard deviation of 1. */
    double[] noisy(double mean, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] noise =
                DoubleStream.generate(random::nextGaussian).limit(periods).toArray();
        double drift = Arrays.stream(noise).average().orElseThrow();
        return Arrays.stream(noise).map(value -> mean + value - drift).toArray();
    }

    /** Adds a model with penalties at each level. */
    Verdicts add(String label, TestResult coverage, TestResult independence, double[]... penalties) {
        builder.add(
                new ModelAssessment(
                        named(label),
                        new ModelAssessment.Origin(List.of(), Optional.of("--model " + label), label.equals("auto")),
                        0,
                        Stream.of(penalties)
                                .map(own -> tested(
                                        coverage,
                                        independence,
                                        shortfall,
                                        Arrays.stream(own).average().orElseThrow()))
                                .toList()),
                Stream.of(penalties)
                        .map(own -> new Penalties(Optional.of(own), false))
                        .toList());
        return this;
    }

    /** Adds a model that passes, whose score is no mean of penalties. */
    Verdicts addScored(String label, double... scores) {
        builder.add(
                new ModelAssessment(
                        named(label),
                        new ModelAssessment.Origin(List.of(), Optional.of("--model " + label), label.equals("auto")),
                        0,
                        Arrays.stream(scores)
                                .mapToObj(score -> tested(PASS, PASS, score))
                                .toList()),
                Collections.nCopies(scores.length, Penalties.NONE));
        return this;
    }

    SeriesVerdict verdict() {
        try (Workers workers = new Workers(1, Duration.ofMinutes(1))) {
            return builder.verdict(
                    new TestPeriod("desk", periods, 1, Optional.empty(), Optional.empty(), false, ""),
                    OptionalDouble.empty(),
                    workers);
        }
    }
}
