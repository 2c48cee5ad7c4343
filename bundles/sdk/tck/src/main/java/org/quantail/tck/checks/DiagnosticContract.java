package org.quantail.tck.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.model.Sample;
import org.quantail.engine.estimation.Estimator;
import org.quantail.engine.estimation.Fit;
import org.quantail.engine.estimation.ModelSpec;

/** What every {@link Diagnostic} must do. */
record DiagnosticContract(Diagnostic diagnostic) {
    List<Check> checks() {
        double[] mostlyZero = new double[300];
        mostlyZero[150] = 1;
        double[] outlier = Probes.normal(2, 300);
        outlier[100] = 1000;
        return List.of(
                new Check(
                        "tests returns or fits",
                        () -> Require.that(
                                !results(Probes.normal(1, 300)).isEmpty(), "it overrides neither ofReturns nor ofFit")),
                new Check("gives a result or a reason on awkward series", () -> {
                    int expected = results(Probes.normal(1, 300)).size();
                    for (double[] returns : List.of(
                            new double[] {1, -1}, Probes.normal(3, 5), Probes.normal(3, 12), mostlyZero, outlier)) {
                        Require.that(
                                results(returns).size() == expected,
                                "on %d days a result is missing; give TestResult.unavailable",
                                returns.length);
                    }
                }),
                new Check("does not depend on the units of the returns", () -> {
                    double[] expected = numbers(Probes.clustered(4, 500));
                    double[] found = numbers(Probes.times(0.01, Probes.clustered(4, 500)));
                    Require.that(
                            expected.length > 0 && found.length == expected.length,
                            "there is no result on 500 ordinary days");
                    IntStream.range(0, found.length)
                            .forEach(i ->
                                    Require.close("with returns times 0.01, the p-value", found[i], expected[i], 1e-4));
                }),
                Require.threadsAgree(which -> numbers(Probes.normal(which, 200))));
    }

    private double[] numbers(double[] returns) {
        return results(returns).stream()
                .flatMapToDouble(result -> result.pValue().stream())
                .toArray();
    }

    private List<TestResult> results(double[] returns) {
        Fit fit = new Estimator(
                        new ModelSpec(Plain.MEAN, Plain.ESTIMATED_VARIANCE, Plain.DISTRIBUTION, Map.of()),
                        Sample.of(returns))
                .fit();
        return Stream.concat(diagnostic.ofReturns(returns.clone()).stream(), diagnostic.ofFit(fit.sample()).stream())
                .toList();
    }
}
