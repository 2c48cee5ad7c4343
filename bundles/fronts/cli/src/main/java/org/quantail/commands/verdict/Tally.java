package org.quantail.commands.verdict;

import java.util.Optional;
import java.util.stream.Stream;
import org.quantail.support.rows.Fields;

/** How many checks passed, of those that could be made. */
record Tally(int passed, int of) {
    static final Tally NONE = new Tally(0, 0);

    static Tally of(Stream<Optional<Boolean>> outcomes) {
        return outcomes.flatMap(Optional::stream)
                .map(passed -> new Tally(passed ? 1 : 0, 1))
                .reduce(NONE, Tally::plus);
    }

    Tally plus(Tally other) {
        return new Tally(passed + other.passed, of + other.of);
    }

    double share() {
        return (double) passed / of;
    }

    Fields fields() {
        return new Fields().put("count", passed).put("of", of).put("share", share());
    }

    String text() {
        return of == 0 ? "-" : passed + "/" + of;
    }
}
