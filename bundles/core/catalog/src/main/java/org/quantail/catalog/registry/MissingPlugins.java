package org.quantail.catalog.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantail.catalog.DeployedBuild;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;

/** Sees to it that no other plugin answers to the id of a deployed one that is missing. */
final class MissingPlugins {
    private static final String NOT_RUNNING = "it is stopped, or lacks a service that it needs.";

    private MissingPlugins() {}

    /** Adds an offer that fails for each plugin that the builds should offer and do not. Returns what to warn of. */
    static List<String> keepPlaces(List<DeployedBuild> builds, List<Lease.Offer> offers) {
        List<String> notices = new ArrayList<>();
        for (DeployedBuild build : builds) {
            String notice = build.notInUse(build.failure().isEmpty() ? NOT_RUNNING : build.failure());
            List<Provider> missing = missing(build, offers);
            missing.forEach(plugin -> offers.add(Lease.Offer.failing(plugin, notice)));
            if (!missing.isEmpty() || build.bundle().isEmpty()) {
                notices.add(notice);
            }
            if (build.bundle().isEmpty() && build.plugins().isEmpty() && build.origin() != Provider.Origin.CHALLENGER) {
                offers.replaceAll(offer -> Lease.Offer.failing(
                        offer.provider(),
                        notice + " It may have any id, so nothing serves until it loads or is undeployed."));
            }
        }
        return notices;
    }

    private static List<Provider> missing(DeployedBuild build, List<Lease.Offer> offers) {
        Optional<String> digest = Optional.of(build.sha256());
        List<String> present = offers.stream()
                .map(Lease.Offer::provider)
                .filter(plugin -> plugin.origin() != Provider.Origin.BUILT_IN
                        && plugin.digest().get().equals(digest))
                .map(Provider::key)
                .toList();
        return build.plugins().orElse(List.of()).stream()
                .filter(key -> !present.contains(key))
                .map(key -> key.split(":", 2))
                // A later release may have recorded a kind that this one lacks.
                .filter(key -> key.length == 2 && Kind.words().contains(key[0]))
                .map(key -> new Provider(
                        Kind.parse(key[0]), key[1], build.name(), build.version(), build.origin(), () -> digest))
                .toList();
    }
}
