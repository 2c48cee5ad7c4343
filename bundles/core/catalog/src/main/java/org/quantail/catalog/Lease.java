package org.quantail.catalog;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;

/** One run's view of the plugins. What is installed or stopped later does not change it. One thread uses it. */
public final class Lease implements AutoCloseable {
    private final List<Offer> offers;
    private final Runnable release;
    private final Set<Provider> used = new LinkedHashSet<>();

    /**
     * A plugin that can be had.
     *
     * @param provider what it is
     * @param instance activates it
     */
    public record Offer(Provider provider, Supplier<Plugin> instance) {}

    /** Creates a lease. Where several offers have one id, the first serves. */
    public Lease(List<Offer> offers, Runnable release) {
        this.offers = offers.stream()
                .sorted(Comparator.comparing((Offer offer) -> offer.provider().kind())
                        .thenComparing(offer -> offer.provider().id()))
                .toList();
        this.release = release;
    }

    /** Returns every plugin, by kind and id. */
    public List<Offer> offers() {
        return offers;
    }

    /** Returns the ids of one kind, in order. */
    public List<String> ids(Kind kind) {
        return offers.stream()
                .map(Offer::provider)
                .filter(provider -> provider.kind() == kind)
                .map(Provider::id)
                .distinct()
                .toList();
    }

    /** Tells whether the id in a text such as {@code garch:2:1} is installed. */
    public boolean has(Kind kind, String text) {
        return ids(kind).contains(id(text));
    }

    private static String id(String text) {
        return text.split(":", 2)[0];
    }

    /**
     * Returns the plugin that a text such as {@code garch:2:1} names, and records its use.
     *
     * @throws InputException if the id is unknown or an argument is wrong
     */
    public <T extends Plugin> Resolved<T> resolve(Class<T> spi, String text) {
        Kind kind = Kind.of(spi);
        String id = id(text);
        Offer offer = offers.stream()
                .filter(candidate -> candidate.provider().kind() == kind
                        && candidate.provider().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(kind.word(), id, ids(kind)));
        Plugin plugin = offer.instance().get();
        try {
            Arguments arguments =
                    Arguments.parse(plugin.options(), text.substring(Math.min(text.length(), id.length() + 1)));
            T configured = spi.cast(plugin.configure(arguments));
            used.add(offer.provider());
            return new Resolved<>(text, configured, offer.provider());
        } catch (InputException e) {
            throw new InputException(kind.word() + " " + text + ": " + e.getMessage(), e);
        }
    }

    /** Returns the plugins that have been resolved, in the order of their first use. */
    public List<Provider> used() {
        return List.copyOf(used);
    }

    @Override
    public void close() {
        release.run();
    }
}
