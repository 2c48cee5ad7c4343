package org.quantail.deployer.swap;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.quantail.catalog.Catalog;

/** The rules that let two builds of one bundle stand side by side without touching. */
final class Isolation implements CollisionHook, ResolverHookFactory, ResolverHook {
    private final Predicate<Bundle> inService;
    private final Map<Bundle, Set<String>> pinned = new ConcurrentHashMap<>();

    Isolation(Predicate<Bundle> inService) {
        this.inService = inService;
    }

    /** Lets a bundle be wired only to the deployed libraries that have these digests, until {@link #release}. */
    void pin(Bundle bundle, Set<String> libraries) {
        pinned.put(bundle, libraries);
    }

    void release(Bundle bundle) {
        pinned.remove(bundle);
    }

    static String sha256(Bundle deployed) {
        return deployed.getLocation().split(":", -1)[1];
    }

    static boolean isDeployed(Bundle bundle) {
        return bundle.getLocation().startsWith(Catalog.DEPLOYED);
    }

    /** People rebuild without changing the version, and Felix would refuse the second jar. */
    @Override
    public void filterCollisions(int operation, Bundle target, Collection<Bundle> collisions) {
        collisions.clear();
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    /**
     * A bundle that exports a package usually imports it too, and would be wired to its own predecessor: the new version
     * would run the old code. So a bundle's own export wins, and no other build of it is ever a provider.
     */
    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle needy = requirement.getRevision().getBundle();
        boolean selfSufficient = isDeployed(needy)
                && candidates.stream()
                        .anyMatch(
                                candidate -> candidate.getRevision().getBundle().equals(needy));
        candidates.removeIf(candidate -> {
            Bundle provider = candidate.getRevision().getBundle();
            return !provider.equals(needy) && (selfSufficient || !mayProvide(provider, needy));
        });
    }

    boolean mayProvide(Bundle provider, Bundle needy) {
        return !isDeployed(provider)
                || (isDeployed(needy)
                        && inService.test(provider)
                        && pinned.getOrDefault(needy, Set.of(sha256(provider))).contains(sha256(provider))
                        && !provider.getSymbolicName().equals(needy.getSymbolicName()));
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.clear();
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void end() {}
}
