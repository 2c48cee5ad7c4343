package org.quantail.service.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.catalog.Resolved;
import org.quantail.catalog.Unavailable;
import org.quantail.engine.work.Stalled;
import org.quantail.engine.work.Threads;

/** Puts a failure into words. */
public final class Failures {
    private Failures() {}

    /** Names the bundle whose code failed; or, where the engine found the numbers wrong, every bundle that had a part. */
    public static String describe(Throwable failure, List<Resolved<?>> involved) {
        if (failure instanceof InputException || failure instanceof Unavailable) {
            return Objects.toString(failure.getMessage());
        }
        Optional<Resolved<?>> culprit = Threads.innermost(
                failure, involved, suspect -> suspect.plugin().getClass().getPackageName());
        if (culprit.isPresent()) {
            return "bundle " + name(culprit.get()) + " failed: "
                    + (failure instanceof Stalled ? failure.getMessage() : failure);
        }
        return reason(failure) + " (bundles: "
                + involved.stream().map(Failures::name).distinct().collect(Collectors.joining(", ")) + ").";
    }

    /** Says what went wrong, without naming a bundle. */
    public static String reason(Throwable failure) {
        return failure instanceof ArithmeticException
                        || failure instanceof InputException
                        || failure instanceof Unavailable
                ? Objects.toString(failure.getMessage())
                : failure.toString();
    }

    private static String name(Resolved<?> plugin) {
        return plugin.provider().bundle() + " " + plugin.provider().version();
    }
}
