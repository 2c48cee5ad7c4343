package org.quantail.api.result;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Models, tested and ranked on the same days. */
@ProviderType
public interface BacktestResult extends Result {
    /** Returns the verdict on each series that some model could forecast. Each is read from disk if there are many. */
    List<Verdict> verdicts();

    /** Sums up all the series in a sentence or two. */
    String text();

    /** Returns each model's record over all the series, best first. */
    List<Totals> totals();

    /** Returns the book, if the series were taken as one. */
    Optional<Book> book();

    /** One model's record over all the series. */
    @ProviderType
    interface Totals {
        /** Returns the model's label. */
        String label();

        /** Returns its average rank. */
        double meanRank();

        /** Returns the series on which it ranks first. */
        Tally firstPlaces();

        /** Returns the series in whose confidence set it is. */
        Tally inConfidenceSet();

        /** Returns the levels at which it passes. */
        Tally levelsPassed();

        /** Returns the tests that do not reject it. */
        Tally testsPassed();
    }
}
