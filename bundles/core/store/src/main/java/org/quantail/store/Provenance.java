package org.quantail.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.quantail.catalog.Digests;
import org.quantail.catalog.Provider;
import org.quantail.commands.Command;
import org.quantail.commands.Fields;

/** The code behind a run's numbers, other than the plugins themselves. */
final class Provenance {
    private static final Bundle COMMANDS = FrameworkUtil.getBundle(Command.class);
    private static final String IN_PLACE = "reference:";

    private Provenance() {}

    static String release() {
        return COMMANDS.getVersion().toString();
    }

    /** Java's exp and log may differ in the last bit between releases and between processors. */
    static String java() {
        return Runtime.version().feature() + " on " + System.getProperty("os.arch");
    }

    /** Returns the bundles that the commands and some built-in plugins import from, directly or not. */
    static List<Fields> bundles(List<Provider> used) throws IOException {
        Set<String> plugins = used.stream().map(Provider::bundle).collect(Collectors.toSet());
        Deque<Bundle> waiting = new ArrayDeque<>(List.of(COMMANDS));
        Arrays.stream(COMMANDS.getBundleContext().getBundles())
                .filter(bundle -> plugins.contains(bundle.getSymbolicName()))
                .forEach(waiting::add);
        Set<Bundle> found = new TreeSet<>(Comparator.comparing(Bundle::getLocation));
        while (!waiting.isEmpty()) {
            Bundle bundle = waiting.remove();
            if (bundle.getLocation().startsWith(IN_PLACE) && found.add(bundle)) {
                Optional.ofNullable(bundle.adapt(BundleWiring.class))
                        .map(wiring -> wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE))
                        .orElse(List.of())
                        .forEach(wire -> waiting.add(wire.getProvider().getBundle()));
            }
        }
        List<Fields> bundles = new ArrayList<>();
        for (Bundle bundle : found) {
            if (!plugins.contains(bundle.getSymbolicName())) {
                Path jar = Path.of(URI.create(bundle.getLocation().substring(IN_PLACE.length())));
                bundles.add(new Fields()
                        .put("bundle", bundle.getSymbolicName())
                        .put("version", bundle.getVersion().toString())
                        .put("sha256", Digests.sha256(jar)));
            }
        }
        return bundles;
    }
}
