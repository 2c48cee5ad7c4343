package org.quantail.catalog.registry;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Plugin;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Digests;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;

/** The catalog of plugins in the OSGi service registry. A plugin is activated only when a run asks for it. */
@Component
public final class ServiceCatalog implements Catalog {
    private static final String ID = "plugin.id";

    private final BundleContext context;
    private final DormantBundles dormant;
    private final Map<Long, CompletableFuture<Void>> openLeases = new ConcurrentHashMap<>();
    private final Map<String, Optional<String>> builtInDigests = new ConcurrentHashMap<>();
    private Map<Bundle, Provider.Origin> deployed = Map.of();
    private List<String> notices = List.of();
    private long leasesOpened;

    /** Creates the catalog. */
    @Activate
    public ServiceCatalog(BundleContext context) {
        this.context = context;
        this.dormant = new DormantBundles(context);
    }

    @Override
    public synchronized Lease lease() {
        return open(
                dormant.entries(),
                bundle -> bundle.getLocation().startsWith(DEPLOYED)
                        ? Optional.ofNullable(deployed.get(bundle))
                        : Optional.of(Provider.Origin.BUILT_IN));
    }

    @Override
    public synchronized Lease inspect(Bundle wanted) {
        return open(List.of(), bundle -> Optional.of(Provider.Origin.DEPLOYED).filter(unused -> bundle.equals(wanted)));
    }

    @Override
    public synchronized void publish(Map<Bundle, Provider.Origin> bundles, List<String> warnings) {
        this.deployed = Map.copyOf(bundles);
        this.notices = List.copyOf(warnings);
    }

    @Override
    public synchronized CompletableFuture<Void> whenDrained() {
        return CompletableFuture.allOf(openLeases.values().toArray(CompletableFuture<?>[]::new));
    }

    @Override
    public void loadAll() {
        dormant.wake(dormant.entries());
    }

    private Lease open(List<DormantBundles.Entry> asleep, Function<Bundle, Optional<Provider.Origin>> visibility) {
        List<ServiceReference<?>> taken = new CopyOnWriteArrayList<>();
        List<Lease.Offer> offers = new ArrayList<>();
        Set<String> sleeping = new HashSet<>();
        for (DormantBundles.Entry entry : asleep) {
            sleeping.add(entry.location());
            for (String plugin : entry.plugins()) {
                String[] parts = plugin.split(":", 2);
                Provider provider = new Provider(
                        Kind.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                        parts[1],
                        entry.name(),
                        entry.version(),
                        Provider.Origin.BUILT_IN,
                        () -> digest(entry.location()));
                offers.add(new Lease.Offer(provider, () -> take(wake(entry, provider), provider, taken)));
            }
        }
        for (ServiceReference<?> reference : references()) {
            Bundle bundle = reference.getBundle();
            Optional<Provider.Origin> origin = bundle == null || sleeping.contains(bundle.getLocation())
                    ? Optional.empty()
                    : visibility.apply(bundle);
            if (bundle != null && origin.isPresent()) {
                String location = bundle.getLocation();
                for (Kind kind : kinds(reference)) {
                    Provider provider = new Provider(
                            kind,
                            String.valueOf(reference.getProperty(ID)),
                            bundle.getSymbolicName(),
                            bundle.getVersion().toString(),
                            origin.get(),
                            () -> digest(location));
                    offers.add(new Lease.Offer(provider, () -> take(reference, provider, taken)));
                }
            }
        }
        // The order does not depend on when a bundle was installed, so it is the same after a restart.
        offers.sort(Comparator.comparing(
                Lease.Offer::provider,
                Comparator.comparing(Provider::origin)
                        .thenComparing(provider -> Version.parseVersion(provider.version()), Comparator.reverseOrder())
                        .thenComparing(Provider::bundle)));
        CompletableFuture<Void> closed = new CompletableFuture<>();
        long number = ++leasesOpened;
        openLeases.put(number, closed);
        return new Lease(offers, notices, () -> {
            try {
                taken.forEach(context::ungetService);
            } finally {
                openLeases.remove(number);
                closed.complete(null);
            }
        });
    }

    private ServiceReference<?> wake(DormantBundles.Entry entry, Provider provider) {
        dormant.wake(List.of(entry));
        Bundle bundle = context.getBundle(entry.location());
        return references().stream()
                .filter(reference -> Objects.equals(reference.getBundle(), bundle)
                        && provider.id().equals(reference.getProperty(ID))
                        && kinds(reference).contains(provider.kind()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "bundle " + entry.name() + " does not offer " + provider.id() + ", as its feature says"));
    }

    private List<ServiceReference<?>> references() {
        try {
            // The filtered lookup inspects each provider's wiring, and Felix throws if one is being uninstalled just
            // then.
            ServiceReference<?>[] found = context.getAllServiceReferences(null, "(" + ID + "=*)");
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A component is registered under the interfaces that it names, which may extend an SPI rather than be one. */
    private static List<Kind> kinds(ServiceReference<?> reference) {
        List<Kind> kinds = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
                if (kind.isOfferedAs(name) && !kinds.contains(kind)) {
                    kinds.add(kind);
                }
            }
        }
        return kinds;
    }

    private Optional<String> digest(String location) {
        if (location.startsWith(DEPLOYED)) {
            return Optional.of(location.substring(DEPLOYED.length(), location.lastIndexOf(':')));
        }
        return builtInDigests.computeIfAbsent(location, unused -> {
            try {
                String address = location.replaceFirst("^reference:", "");
                return address.startsWith("file:")
                        ? Optional.of(Digests.sha256(Path.of(URI.create(address))))
                        : Optional.empty();
            } catch (IOException | IllegalArgumentException e) {
                return Optional.empty();
            }
        });
    }

    private Plugin take(ServiceReference<?> reference, Provider provider, List<ServiceReference<?>> taken) {
        if (!(context.getService(reference) instanceof Plugin plugin)) {
            throw new IllegalStateException("the " + provider.kind().word() + " " + provider.id() + " of bundle "
                    + provider.bundle() + " did not start");
        }
        taken.add(reference);
        return plugin;
    }
}
