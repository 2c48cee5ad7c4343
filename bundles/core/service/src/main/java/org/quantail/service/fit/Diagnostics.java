package org.quantail.service.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Resolved;
import org.quantail.service.plan.Model;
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

    /** Returns what the results of a fit's tests say together, if there are any. */
    Optional<Advice> advise(Run run, Fitted fitted, Map<String, TestResult> results) {
        if (results.isEmpty()) {
            return Optional.empty();
        }
        List<Resolved<Diagnostic>> computed = plugins.stream()
                .filter(test -> results.containsKey(test.label())
                        && results.get(test.label()).reason().isEmpty())
                .toList();
        List<Advice.Evidence> evidence = new ArrayList<>();
        new PluginCalls(run)
                .start(computed, test -> test.looksFor(fitted.fit().sample()), message -> Optional.<Misfit>empty())
                .get()
                .forEach((id, fault) ->
                        evidence.add(new Advice.Evidence(id, Objects.requireNonNull(results.get(id)), fault)));
        Model model = fitted.model();
        return Optional.of(Advice.of(
                evidence,
                fitted.fit().estimate().converged(),
                Map.of(
                        "mean",
                        model.mean().label(),
                        "model",
                        model.volatility().label(),
                        "dist",
                        model.distribution().label()),
                (option, id) -> Stream.of(Kind.values())
                        .anyMatch(kind -> kind.word().equals(option)
                                && run.lease().ids(kind).contains(id))));
    }
}
