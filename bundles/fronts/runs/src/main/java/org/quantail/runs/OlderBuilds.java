package org.quantail.runs;

import java.util.List;
import java.util.Optional;
import org.quantail.catalog.Hold;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.store.RecordedCode;

/** Tells a user when a kept run goes on with a build that a new run would not use. */
final class OlderBuilds {
    private OlderBuilds() {}

    static List<String> notes(RecordedCode code, Hold recalled, Lease today) {
        try (Lease then = recalled.lease()) {
            return code.plugins().stream()
                    .filter(plugin -> serves(plugin, then) && !serves(plugin, today))
                    .map(plugin -> "the " + plugin.kind().word() + " " + plugin.id() + " is the run's own build, "
                            + plugin.bundle() + " " + plugin.version() + ", which no longer serves new runs.")
                    .toList();
        }
    }

    private static boolean serves(Provider plugin, Lease lease) {
        Optional<String> digest = plugin.digest().get();
        return lease.offers().stream()
                .anyMatch(offer -> offer.provider().key().equals(plugin.key())
                        && lease.serves(offer)
                        && offer.provider().digest().get().equals(digest));
    }
}
