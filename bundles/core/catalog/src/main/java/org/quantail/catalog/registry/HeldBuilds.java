package org.quantail.catalog.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.quantail.catalog.DeployedBuild;

/** The builds of one hold: those that it began with, but for the bundles that its holder has changed since. */
final class HeldBuilds {
    private final List<DeployedBuild> first;
    private final List<DeployedBuild> besideFirst;
    // All that was deployed at each change, which has the libraries of the bundle that changed.
    private final Map<String, List<DeployedBuild>> followed = new HashMap<>();
    private final Map<String, DeployedBuild> latest = new HashMap<>();

    HeldBuilds(List<DeployedBuild> builds, List<DeployedBuild> deployed) {
        this.first = builds;
        this.besideFirst = deployed;
    }

    void follow(Collection<String> names, List<DeployedBuild> deployed) {
        names.forEach(name -> followed.put(name, deployed));
        latest.values().removeIf(build -> names.contains(build.name()));
    }

    /** Notes which of its own builds have been withdrawn, or have come to load. A later successor does not undo that. */
    void update(List<DeployedBuild> deployed) {
        Set<String> own = serving().stream().map(DeployedBuild::sha256).collect(Collectors.toSet());
        deployed.stream().filter(now -> own.contains(now.sha256())).forEach(now -> latest.put(now.sha256(), now));
    }

    List<DeployedBuild> serving() {
        List<DeployedBuild> builds = new ArrayList<>(first);
        builds.removeIf(build -> followed.containsKey(build.name()));
        followed.forEach((name, then) ->
                then.stream().filter(build -> build.name().equals(name)).forEach(builds::add));
        builds.replaceAll(held -> {
            DeployedBuild now = latest.getOrDefault(held.sha256(), held);
            return new DeployedBuild(
                    held.name(),
                    held.version(),
                    held.sha256(),
                    held.origin(),
                    held.plugins(),
                    now.bundle(),
                    now.failure());
        });
        return builds;
    }

    boolean needs(Bundle bundle) {
        return Stream.concat(Stream.of(first, besideFirst, latest.values()), followed.values().stream())
                .flatMap(Collection::stream)
                .anyMatch(build -> build.bundle().equals(Optional.of(bundle)));
    }
}
