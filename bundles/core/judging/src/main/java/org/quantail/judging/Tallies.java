package org.quantail.judging;

import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.api.result.Tally;

/** Counts outcomes. */
final class Tallies {
    static final Tally NONE = new Tally(0, 0);

    private Tallies() {}

    /** An outcome that is not known counts for nothing. */
    static Tally of(Stream<Optional<Boolean>> outcomes) {
        return outcomes.flatMap(Optional::stream)
                .map(passed -> new Tally(passed ? 1 : 0, 1))
                .reduce(NONE, Tallies::sum);
    }

    static Tally sum(Tally one, Tally other) {
        return new Tally(one.passed() + other.passed(), one.of() + other.of());
    }
}
