package org.quantail.judging;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quantail.api.backtest.Aspect;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.result.Verdict;
import org.quantail.api.risk.Level;
import org.quantail.support.text.Text;

/**
 * How a run is judged.
 *
 * @param levels the tails that every model forecast
 * @param score the score that ranks
 * @param coverageTests the tests that decide whether VaR is exceeded as often as it should be
 * @param independenceTests the tests that decide whether the exceedances are independent
 * @param shortfallTests the tests that can reject the ES
 * @param confidence of the Model Confidence Set
 * @param seed for the bootstrap
 */
public record Rules(
        List<Level> levels,
        String score,
        List<String> coverageTests,
        List<String> independenceTests,
        List<String> shortfallTests,
        double confidence,
        long seed)
        implements Verdict.Criteria {

    @Override
    public String text() {
        List<String> parts = new ArrayList<>();
        if (!coverageTests.isEmpty() || independenceTests.isEmpty()) {
            parts.add("coverage");
        }
        if (!independenceTests.isEmpty()) {
            parts.add("independence");
        }
        if (!shortfallTests.isEmpty()) {
            parts.add("ES");
        }
        return Text.list(parts);
    }

    @Override
    public double errorRate() {
        return TestResult.SIGNIFICANCE;
    }

    /** Returns all the tests that decide, each once. */
    List<String> deciding() {
        return Stream.of(coverageTests, independenceTests, shortfallTests)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /**
     * Returns the tests that decide an aspect. A correct model would often fail one of many tests by chance, so the
     * settings name a few.
     *
     * @param tests all that are run
     * @param preferred the ids that the settings name
     */
    public static List<String> deciding(Aspect aspect, List<Test> tests, List<String> preferred) {
        List<Test> exact =
                tests.stream().filter(test -> test.aspect() == aspect).toList();
        List<Test> joint = tests.stream()
                .filter(test -> test.aspect() == Aspect.CONDITIONAL_COVERAGE && aspect != Aspect.EXPECTED_SHORTFALL)
                .toList();
        List<Test> named = Stream.concat(exact.stream(), joint.stream())
                .filter(test -> preferred.contains(test.id()))
                .toList();
        return (!named.isEmpty() ? named : !exact.isEmpty() ? exact : joint)
                .stream().map(Test::label).toList();
    }

    /** A backtest, whose label is its id with any arguments. */
    public record Test(String id, String label, Aspect aspect) {}

    /** Returns the lowest p-value of a member of the confidence set. In binary, 1 − 0.95 is a little above 0.05. */
    double threshold() {
        return BigDecimal.ONE.subtract(BigDecimal.valueOf(confidence)).doubleValue();
    }
}
