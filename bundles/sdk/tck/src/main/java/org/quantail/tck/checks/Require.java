package org.quantail.tck.checks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantail.engine.work.Workers;

/** The assertions of the checks. Each failure gives the numbers. */
final class Require {
    /** Long, because whoever runs a check sets its real time limit. */
    static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Pattern NAME = Pattern.compile("[a-z][a-zA-Z0-9_-]*");
    private static final int CONCURRENT_ROUNDS = 12;

    private Require() {}

    @SuppressWarnings("AnnotateFormatMethod")
    static void that(boolean condition, String format, Object... arguments) {
        if (!condition) {
            throw new AssertionError(String.format(Locale.ROOT, format, arguments));
        }
    }

    /** The tolerance is absolute below 1 and relative above. */
    static void close(String what, double found, double expected, double tolerance) {
        that(
                Math.abs(found - expected) <= tolerance * Math.max(1, Math.abs(expected)),
                "%s is %.9g, but should be %.9g",
                what,
                found,
                expected);
    }

    static void names(String kind, List<String> names) {
        names.forEach(name -> that(NAME.matcher(name).matches(), "the %s name '%s' must match %s", kind, name, NAME));
        that(Set.copyOf(names).size() == names.size(), "the %s names %s repeat", kind, names);
    }

    /** Runs two different computations alone, then against each other, to expose state that a plugin keeps. */
    static Check threadsAgree(IntFunction<double[]> computation) {
        return new Check("calls from two threads agree", () -> {
            List<double[]> alone = List.of(computation.apply(0), computation.apply(1));
            try (Workers workers = new Workers(2, PATIENCE)) {
                List<Workers.Task<Boolean>> tasks = IntStream.range(0, 2)
                        .mapToObj(which -> workers.submit(() -> IntStream.range(0, CONCURRENT_ROUNDS)
                                .allMatch(round -> Arrays.equals(computation.apply(which), alone.get(which)))))
                        .toList();
                for (Workers.Task<Boolean> task : tasks) {
                    that(
                            task.await(Require::rethrow),
                            "the same call gave different numbers. A plugin must keep no state, and draw only from the generator it is given");
                }
            }
        });
    }

    static boolean rethrow(Throwable failure) {
        if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        throw new AssertionError(failure.toString(), failure);
    }
}
