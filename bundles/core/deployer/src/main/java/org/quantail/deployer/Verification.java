package org.quantail.deployer;

import java.util.List;
import java.util.Optional;
import org.quantail.catalog.Provider;

/**
 * How a jar fared in the checks of admission.
 *
 * @param checks none, if it has no plugin
 * @param library whether it has no components either, and only offers packages
 * @param warning given if it imports what Quantail does not promise
 */
public record Verification(List<CheckResult> checks, boolean library, Optional<String> warning) {
    /** One check of one plugin. A failure's message says what was wrong. */
    public record CheckResult(Provider plugin, String check, Optional<Exception> failure) {}

    /** Returns what would keep the jar out. */
    public List<Exception> failures() {
        return checks.stream().flatMap(check -> check.failure().stream()).toList();
    }
}
