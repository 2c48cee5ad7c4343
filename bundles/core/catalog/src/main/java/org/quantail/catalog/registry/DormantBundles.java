package org.quantail.catalog.registry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Built-in plugin bundles that the launcher has left uninstalled, so that a command pays only for those it uses.
 *
 * <p>The launcher lists them in a framework property, a line each: location, version, symbolic name, then
 * {@code KIND:ID} for each plugin.
 */
final class DormantBundles {
    private final BundleContext context;
    private final Map<String, Entry> byLocation = new LinkedHashMap<>();

    record Entry(String location, String version, String name, List<String> plugins) {}

    DormantBundles(BundleContext context) {
        this.context = context;
        Objects.toString(context.getProperty("quantail.dormant"), "")
                .lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(words -> byLocation.put(
                        words.get(0),
                        new Entry(words.get(0), words.get(1), words.get(2), words.subList(3, words.size()))));
    }

    synchronized List<Entry> entries() {
        return List.copyOf(byLocation.values());
    }

    /** Installs and starts those of some bundles that are still dormant. */
    synchronized void wake(List<Entry> wanted) {
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (Entry entry : wanted) {
                if (byLocation.containsKey(entry.location())) {
                    bundles.add(context.installBundle(entry.location()));
                }
            }
            if (bundles.size() > 1) {
                context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                        .adapt(FrameworkWiring.class)
                        .resolveBundles(bundles);
            }
            for (Bundle bundle : bundles) {
                bundle.start(Bundle.START_TRANSIENT);
                byLocation.remove(bundle.getLocation());
            }
        } catch (BundleException e) {
            throw new IllegalStateException("a built-in bundle did not start: " + e.getMessage(), e);
        }
    }
}
