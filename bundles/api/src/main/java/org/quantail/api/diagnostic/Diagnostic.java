package org.quantail.api.diagnostic;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.quantail.api.Plugin;
import org.quantail.api.backtest.TestResult;

/**
 * A statistical test that {@code describe} applies to returns, or {@code fit} to residuals, or both. One that applies
 * but cannot be computed, as on too few days, gives {@link TestResult#unavailable}. Its summary says what a rejection means, because tables show it beside one.
 */
@ConsumerType
public interface Diagnostic extends Plugin {
    /** Returns the test of returns, oldest first; or nothing if this is only a test of fits. */
    default Optional<TestResult> ofReturns(double[] returns) {
        return Optional.empty();
    }

    /** Returns the test of a fit; or nothing if this is only a test of returns. */
    default Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.empty();
    }

    /**
     * Returns what a fit has missed if {@link #ofFit} rejects it; or nothing if that would be no fault, as when a test of
     * normality rejects a fat-tailed law.
     */
    default Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfit.of("what a test looks for (" + summary() + ")"));
    }
}
