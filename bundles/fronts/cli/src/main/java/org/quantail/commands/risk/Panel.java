package org.quantail.commands.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quantail.api.Plugin;
import org.quantail.catalog.Resolved;
import org.quantail.engine.work.Workers;

/** Runs several tests or scores on the workers. One that fails leaves the others standing. */
record Panel(Workers workers, Findings findings) {
    /** Starts the work, and returns what waits for its results by id. {@code substitute} turns an error into a result. */
    <P extends Plugin, R> Supplier<Map<String, R>> start(
            List<Resolved<P>> plugins, Function<P, R> work, Function<String, R> substitute) {
        List<Workers.Task<R>> tasks = plugins.stream()
                .map(judge -> workers.submit(() -> {
                    Workers.enter(judge.plugin());
                    return Objects.requireNonNull(work.apply(judge.plugin()));
                }))
                .toList();
        return () -> {
            Map<String, R> results = new LinkedHashMap<>();
            for (int i = 0; i < plugins.size(); i++) {
                Resolved<P> judge = plugins.get(i);
                results.put(judge.label(), tasks.get(i).await(failure -> {
                    String message = judge.label() + ": " + Failures.describe(failure, List.of(judge));
                    findings.failPartly(message, failure);
                    return substitute.apply(message);
                }));
            }
            return results;
        };
    }
}
