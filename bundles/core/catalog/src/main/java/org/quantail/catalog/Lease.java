package org.quantail.catalog;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Plugin;

/** One run's view of the plugins. What is installed or stopped later does not change it. One thread uses it. */
public final class Lease implements AutoCloseable {
    private static final List<Kind> GRID = List.of(Kind.MEAN, Kind.MODEL, Kind.DIST, Kind.METHOD);

    private final List<Offer> offers;
    private final List<String> notices;
    private final Runnable release;
    private final Set<Provider> used = new LinkedHashSet<>();
    private final IdentityHashMap<Plugin, Resolved<?>> origins = new IdentityHashMap<>();
    private final IdentityHashMap<Plugin, Unavailable> unavailable = new IdentityHashMap<>();

    /**
     * A plugin that can be had.
     *
     * @param provider what it is
     * @param instance activates it, or throws {@link Unavailable}
     * @param loaded false if it is known to throw
     */
    public record Offer(Provider provider, Supplier<Plugin> instance, boolean loaded) {
        /** Creates the offer of a plugin whose bundle runs, or will when it is needed. */
        public Offer(Provider provider, Supplier<Plugin> instance) {
            this(provider, instance, true);
        }

        /** Returns an offer that keeps a plugin's id from others, and fails for a reason. */
        public static Offer failing(Provider provider, String reason) {
            return new Offer(
                    provider,
                    () -> {
                        throw new Unavailable(provider, reason);
                    },
                    false);
        }
    }

    /** Creates a lease. Where several offers have one id, the first serves. */
    public Lease(List<Offer> offers, List<String> notices, Runnable release) {
        this.notices = notices;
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

    /** Returns what every run should be warned of. */
    public List<String> notices() {
        return notices;
    }

    /** Tells whether an offer is the one that its id means, with no version given. A challenger never is. */
    public boolean serves(Offer offer) {
        Provider provider = offer.provider();
        return provider.origin() != Provider.Origin.CHALLENGER
                && offersOf(provider.kind(), provider.id()).get(0).equals(offer);
    }

    private List<Offer> offersOf(Kind kind, String id) {
        return offers.stream()
                .filter(offer ->
                        offer.provider().kind() == kind && offer.provider().id().equals(id))
                .toList();
    }

    /** Returns the ids of one kind that serve, in order. */
    public List<String> ids(Kind kind) {
        return offers.stream()
                .map(Offer::provider)
                .filter(provider -> provider.kind() == kind && provider.origin() != Provider.Origin.CHALLENGER)
                .map(Provider::id)
                .distinct()
                .toList();
    }

    /** Tells whether the id in a text such as {@code garch:2:1} is installed. */
    public boolean has(Kind kind, String text) {
        return find(kind, text.split(":", 2)[0]).isPresent();
    }

    private Optional<Offer> find(Kind kind, String name) {
        String[] parts = name.split("@", 2);
        List<Offer> found = offersOf(kind, parts[0]).stream()
                .filter(offer -> parts.length == 1
                        ? serves(offer)
                        : Provider.matches(
                                parts[1],
                                offer.provider().version(),
                                offer.provider().digest().get()))
                .toList();
        if (found.size() > 1) {
            throw new InputException(name + " fits several bundles. Choose from: "
                    + found.stream().map(this::exactName).collect(Collectors.joining(", ")) + ".");
        }
        return found.stream().findFirst();
    }

    /** Returns what a user types to get this very offer: with its version, or its digest if another shares that. */
    public String exactName(Offer offer) {
        Provider provider = offer.provider();
        boolean shared = offersOf(provider.kind(), provider.id()).stream()
                        .filter(other -> Provider.matches(
                                provider.version(), other.provider().version(), Optional.empty()))
                        .count()
                > 1;
        return provider.id() + "@"
                + (shared
                        ? provider.digest()
                                .get()
                                .map(digest -> digest.substring(0, 12))
                                .orElse(provider.version())
                        : provider.version());
    }

    /** Explains a name that is not misspelt, but is a piece of a list of arguments, or belongs to another option. */
    private Optional<String> misplaced(Kind kind, String id) {
        if (id.contains("(") || id.contains("=") || id.matches("[\\d.]+")) {
            return Optional.of("Arguments follow an id after colons, as in ID:2:1; commas separate ids.");
        }
        return GRID.stream()
                .filter(other ->
                        GRID.contains(kind) && other != kind && ids(other).contains(id))
                .findFirst()
                .map(other -> "That is for --" + other.word() + ".");
    }

    private InputException unknown(Kind kind, String name) {
        String id = name.split("@", 2)[0];
        List<String> versions = offersOf(kind, id).stream().map(this::exactName).toList();
        List<String> known = versions.isEmpty() ? ids(kind) : versions;
        Optional<String> advice = misplaced(kind, id);
        InputException unknown = advice.isPresent()
                ? Suggestions.unknown(kind.word(), name, known, advice)
                : Suggestions.unknown(kind.word(), name, known);
        // A plugin that was kept out is the likeliest reason for an id to be missing.
        return notices.isEmpty()
                ? unknown
                : new InputException(Objects.toString(unknown.getMessage()).replace('\n', ' ') + "\n" + notices.get(0));
    }

    /**
     * Returns the plugin that a text such as {@code garch:2:1} or {@code garch@1.2.0:2:1} names, and records its use. In
     * place of one that cannot be had comes one that throws {@link Unavailable}, so that only its own results fail.
     *
     * @throws InputException if the id is unknown or an argument is wrong
     */
    public <T extends Plugin> Resolved<T> resolve(Class<T> spi, String text) {
        Kind kind = Kind.of(spi);
        String[] parts = text.split(":", 2);
        Offer offer = find(kind, parts[0]).orElseThrow(() -> unknown(kind, parts[0]));
        Plugin plugin;
        try {
            plugin = offer.instance().get();
        } catch (Unavailable e) {
            T standIn = e.standIn(spi);
            unavailable.put(standIn, e);
            return record(new Resolved<>(text, standIn, offer.provider(), Map.of()));
        }
        try {
            Arguments arguments = Arguments.parse(plugin.options(), parts.length > 1 ? parts[1] : "");
            T configured = spi.cast(plugin.configure(arguments));
            return record(new Resolved<>(
                    text,
                    configured,
                    offer.provider(),
                    plugin.options().stream()
                            .map(Option::name)
                            .collect(Collectors.toMap(name -> name, arguments::text))));
        } catch (InputException e) {
            throw new InputException(kind.word() + " " + text + ": " + e.getMessage(), e);
        }
    }

    private <T extends Plugin> Resolved<T> record(Resolved<T> resolved) {
        used.add(resolved.provider());
        origins.put(resolved.plugin(), resolved);
        return resolved;
    }

    /** Returns why a resolved instance only stands in for its plugin, if it does. */
    public Optional<Unavailable> failure(Plugin plugin) {
        return Optional.ofNullable(unavailable.get(plugin));
    }

    /** Says why, for each plugin that has been resolved and cannot be had. */
    public List<String> failures() {
        return unavailable.values().stream()
                .map(failure -> Objects.toString(failure.getMessage()))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns how an instance was named, if this lease resolved it. */
    public Optional<Resolved<?>> origin(Plugin plugin) {
        return Optional.ofNullable(origins.get(plugin));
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
