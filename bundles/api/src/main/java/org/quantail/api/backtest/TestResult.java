package org.quantail.api.backtest;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcome of a statistical test, or the reason why there is none. */
public final class TestResult {
    /** A test rejects when its p-value is below this, unless it has a grade of its own. */
    public static final double SIGNIFICANCE = 0.05;

    private static final String EXACT = "p_exact";
    private static final Set<String> RESERVED = Set.of("statistic", "p_value", "rejected", "reason");

    private final OptionalDouble statistic;
    private final OptionalDouble pValue;
    private final boolean rejected;
    private final @Nullable String grade;
    private final @Nullable String reason;
    private final Map<String, Object> details;

    private TestResult(
            OptionalDouble statistic,
            OptionalDouble pValue,
            boolean rejected,
            @Nullable String grade,
            @Nullable String reason,
            Map<String, Object> details) {
        this.statistic = statistic;
        this.pValue = pValue;
        this.rejected = rejected;
        this.grade = grade;
        this.reason = reason;
        this.details = details;
    }

    /** Returns a result from a finite statistic and a p-value between 0 and 1. */
    public static TestResult of(double statistic, double pValue) {
        if (!Double.isFinite(statistic) || !(pValue >= 0 && pValue <= 1)) {
            throw new IllegalArgumentException("A test gave the statistic " + statistic + " and the p-value " + pValue);
        }
        return new TestResult(
                OptionalDouble.of(statistic), OptionalDouble.of(pValue), pValue < SIGNIFICANCE, null, null, Map.of());
    }

    /** Returns the result of a test that cannot be computed on this data. */
    public static TestResult unavailable(String reason) {
        return new TestResult(OptionalDouble.empty(), OptionalDouble.empty(), false, null, reason, Map.of());
    }

    /** Returns this result with an exact or simulated p-value, {@code p_exact}, which then decides whether it rejects. */
    public TestResult withExactPValue(double exact) {
        if (!(exact >= 0 && exact <= 1)) {
            throw new IllegalArgumentException("A test gave the exact p-value " + exact);
        }
        return new TestResult(
                statistic,
                pValue,
                grade == null ? exact < SIGNIFICANCE : rejected,
                grade,
                reason,
                detailsWith(EXACT, exact));
    }

    /** Returns the exact p-value if there is one, and else {@link #pValue()}. */
    public OptionalDouble bestPValue() {
        return details.get(EXACT) instanceof Double exact ? OptionalDouble.of(exact) : pValue;
    }

    /** Returns this result with one more number, which the JSON shows under that name. */
    public TestResult with(String name, double value) {
        return new TestResult(statistic, pValue, rejected, grade, reason, detailsWith(name, value));
    }

    /**
     * Returns this result with a verdict in a word, which tables show in place of the p-value.
     *
     * @param name the JSON field for the word, such as {@code zone}
     * @param word the verdict, such as {@code yellow}
     * @param rejects whether that verdict rejects the forecasts
     */
    public TestResult graded(String name, String word, boolean rejects) {
        return new TestResult(statistic, pValue, rejects, word, reason, detailsWith(name, word));
    }

    private Map<String, Object> detailsWith(String name, Object value) {
        if (RESERVED.contains(name)) {
            throw new IllegalArgumentException(
                    "Every test has a field " + name + ", so a detail cannot take that name");
        }
        Map<String, Object> all = new LinkedHashMap<>(details);
        all.put(name, value);
        return Collections.unmodifiableMap(all);
    }

    /** Returns the statistic, unless the test is unavailable. */
    public OptionalDouble statistic() {
        return statistic;
    }

    /** Returns the p-value, unless the test is unavailable. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** Tells whether the test rejects. One that is unavailable does not. */
    public boolean rejected() {
        return rejected;
    }

    /** Returns the verdict in a word, if the test gives one. */
    public Optional<String> grade() {
        return Optional.ofNullable(grade);
    }

    /** Returns why the test is unavailable, if it is. */
    public Optional<String> reason() {
        return Optional.ofNullable(reason);
    }

    /** Returns the further numbers and the grade by name, in the order they were added. */
    public Map<String, Object> details() {
        return details;
    }
}
