package org.quantail.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.quantail.catalog.Bundles;
import org.quantail.engine.forecast.Block;

/** Follows the framework's wires, so that it finds the libraries that a plugin really uses. */
final class WiredInventory implements Inventory {
    private final BundleContext context;
    private final Map<String, BundleBuild> byLocation = new ConcurrentHashMap<>();

    WiredInventory(BundleContext context) {
        this.context = context;
        // Now, so that a worker whose files are upgraded under it does not vouch for code that it has not loaded.
        behind(List.of());
    }

    @Override
    public List<BundleBuild> behind(List<BundleBuild> plugins) {
        List<Bundle> roots = new ArrayList<>(List.of(FrameworkUtil.getBundle(Block.class)));
        plugins.forEach(plugin -> roots.add(find(plugin)));
        // This bundle puts the job together again, but none of its other imports computes.
        return Stream.concat(Stream.of(context.getBundle()), Bundles.withImports(roots).stream())
                .map(this::jar)
                .toList();
    }

    private Bundle find(BundleBuild plugin) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> plugin.name().equals(bundle.getSymbolicName())
                        && jar(bundle).equals(plugin))
                .findFirst()
                .orElseThrow(() -> BundleBuild.unidentified(plugin.name()));
    }

    private BundleBuild jar(Bundle bundle) {
        return byLocation.computeIfAbsent(bundle.getLocation(), unused -> {
            String name = bundle.getSymbolicName();
            try {
                return new BundleBuild(
                        name,
                        bundle.getVersion().toString(),
                        Bundles.digest(bundle).orElseThrow(() -> BundleBuild.unidentified(name)));
            } catch (IOException e) {
                throw new UncheckedIOException("the jar of the bundle " + name + " cannot be read: " + e, e);
            }
        });
    }
}
