package org.quantail.service.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Resolved;
import org.quantail.service.run.PluginCalls;
import org.quantail.service.run.Run;

/**
 * The diagnostics of a run.
 *
 * @param named whether the user asked for them, so that one that does not apply is an error
 */
record Diagnostics(List<Resolved<Diagnostic>> plugins, boolean named) {
    static Diagnostics of(Run run) {
        List<String> named = run.texts("tests");
        List<String> ids =
                named.isEmpty() ? run.lease().ids(Kind.DIAGNOSTIC) : named.equals(List.of("none")) ? List.of() : named;
        return new Diagnostics(
                ids.stream()
                        .distinct()
                        .map(id -> run.lease().resolve(Diagnostic.class, id))
                        .toList(),
                !named.isEmpty());
    }

    /** Starts the tests, and returns what waits for the results of those that apply. */
    Supplier<Map<String, TestResult>> start(Run run, String subject, Function<Diagnostic, Optional<TestResult>> test) {
        Supplier<Map<String, Optional<TestResult>>> all =
                new PluginCalls(run).start(plugins, test, message -> Optional.of(TestResult.unavailable(message)));
        return () -> {
            Map<String, TestResult> results = new LinkedHashMap<>();
            all.get().forEach((id, result) -> {
                if (result.isEmpty() && named) {
                    throw new InputException(
                            "the diagnostic " + id + " is not a test of " + subject + ". Leave it out of --tests.");
                }
                result.ifPresent(found -> results.put(id, found));
            });
            return results;
        };
    }
}
