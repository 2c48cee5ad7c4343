package org.quantail.deployer.swap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.DeployedBuild;
import org.quantail.catalog.Provider;
import org.quantail.deployer.Deployments;

/** Brings back the builds that a kept run recorded, for that run alone. */
record RecordedBuilds(Catalog catalog, BundleLoader loader) {
    Deployments.Recall recall(List<Provider> plugins, Set<String> libraries) {
        Map<String, List<Provider>> recorded = new LinkedHashMap<>();
        plugins.stream()
                .filter(plugin -> plugin.origin() != Provider.Origin.BUILT_IN)
                .forEach(plugin -> recorded.computeIfAbsent(
                                plugin.digest().get().orElse(""), unused -> new ArrayList<>())
                        .add(plugin));
        Set<String> digests = new HashSet<>(libraries);
        digests.addAll(recorded.keySet());
        // They come from a file, and name files.
        digests.removeIf(digest -> !digest.matches("[0-9a-f]{64}"));
        Map<String, String> failures = new HashMap<>();
        Map<String, Bundle> recalled = loader.recall(digests, failures);
        try {
            Map<String, DeployedBuild> builds = new LinkedHashMap<>();
            List<String> warnings = new ArrayList<>();
            recorded.forEach((sha256, own) -> {
                Provider first = own.get(0);
                List<String> keys = own.stream().map(Provider::key).toList();
                Optional<Bundle> bundle = loader.bundle(sha256)
                        .or(() -> Optional.ofNullable(recalled.get(sha256)))
                        .filter(unused -> !failures.containsKey(sha256));
                if (bundle.isPresent()) {
                    builds.put(sha256, build(bundle.get(), first.origin(), keys));
                } else {
                    warnings.add(
                            "the run's own build of " + first.bundle() + " " + first.version()
                                    + " cannot come back, because "
                                    + failures.getOrDefault(
                                            sha256,
                                            "the store no longer has it. Deploy that jar again; the setting deploy.keep-builds keeps every one."));
                    successors(first.bundle(), keys).forEach(build -> builds.putIfAbsent(build.sha256(), build));
                }
            });
            // A library serves no id, and is held all the same.
            recalled.forEach((sha256, bundle) -> {
                if (!failures.containsKey(sha256)) {
                    builds.putIfAbsent(sha256, build(bundle, Provider.Origin.CHALLENGER, List.of()));
                }
            });
            return new Deployments.Recall(catalog.hold(List.copyOf(builds.values())), warnings);
        } finally {
            // They go once the hold is closed.
            loader.unloadAll(recalled.values());
        }
    }

    private List<DeployedBuild> successors(String name, List<String> keys) {
        return loader.builds().stream()
                .filter(build -> build.name().equals(name)
                        || build.plugins().orElse(keys).stream().anyMatch(keys::contains))
                .toList();
    }

    private static DeployedBuild build(Bundle bundle, Provider.Origin origin, List<String> plugins) {
        return new DeployedBuild(
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                Isolation.sha256(bundle),
                origin,
                Optional.of(plugins),
                Optional.of(bundle),
                "");
    }
}
