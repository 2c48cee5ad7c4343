package org.quantail.api.diagnostic;

import java.util.List;
import java.util.stream.Stream;

/** What a fit has missed if a diagnostic rejects it, and what may help. Diagnostics that use the same words test one fault. */
public final class Misfit {
    private final String words;
    private final boolean general;
    private final List<Remedy> remedies;

    /**
     * An option of {@code fit} that may cure a fault.
     *
     * @param option its name, such as {@code dist}
     * @param value what to give it
     * @param insteadOf the ids of the means, models or distributions that this improves on; empty for any
     */
    public record Remedy(String option, String value, List<String> insteadOf) {
        /** Copies the list. */
        public Remedy {
            insteadOf = List.copyOf(insteadOf);
        }
    }

    private Misfit(String words, boolean general, List<Remedy> remedies) {
        this.words = words;
        this.general = general;
        this.remedies = remedies;
    }

    /** Returns a fault whose words complete "The fit misses", such as "fat tails". */
    public static Misfit of(String words) {
        return new Misfit(words, false, List.of());
    }

    /** Returns the fault of a test that rejects for many causes. It is named only when no other kind is found. */
    public static Misfit general(String words) {
        return new Misfit(words, true, List.of());
    }

    /** Returns this fault with one more {@link Remedy}. The first that suits the fit, and is installed, is advised. */
    public Misfit helpedBy(String option, String value, String... insteadOf) {
        Remedy remedy = new Remedy(option, value, List.of(insteadOf));
        return new Misfit(
                words,
                general,
                Stream.concat(remedies.stream(), Stream.of(remedy)).toList());
    }

    /** Returns what the fit misses. */
    public String words() {
        return words;
    }

    /** Tells whether other faults would explain this one. */
    public boolean isGeneral() {
        return general;
    }

    /** Returns what may help, in order of preference. */
    public List<Remedy> remedies() {
        return remedies;
    }
}
