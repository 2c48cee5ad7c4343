package org.quantail.service.run;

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
public record PluginCalls(Run run) {
    /** Starts the work, and returns what waits for its results by id. {@code substitute} turns an error into a result. */
    public <P extends Plugin, R> Supplier<Map<String, R>> start(
            List<Resolved<P>> plugins, Function<P, R> work, Function<String, R> substitute) {
        List<Workers.Task<R>> tasks = plugins.stream()
                .map(judge -> run.workers().submit(() -> {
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
                    run.results().failPartly(message, failure);
                    return substitute.apply(message);
                }));
            }
            return results;
        };
    }

    /** Returns what each of some tests looks for, by its label. */
    public static Map<String, String> summaries(List<? extends Resolved<?>> tests) {
        Map<String, String> summaries = new LinkedHashMap<>();
        tests.forEach(test -> summaries.put(test.label(), test.plugin().summary()));
        return summaries;
    }
}
