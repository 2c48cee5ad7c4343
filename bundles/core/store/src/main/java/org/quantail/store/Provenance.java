package org.quantail.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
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
    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");
    private static final Comparator<Bundle> BY_NAME =
            Comparator.comparing(Bundle::getSymbolicName).thenComparing(Bundle::getVersion);

    private Provenance() {}

    static String release() {
        return COMMANDS.getVersion().toString();
    }

    /** Java's exp and log may differ in the last bit between releases and between processors. */
    static String java() {
        return Runtime.version().feature() + " on " + System.getProperty("os.arch");
    }

    /** Returns the bundles that the commands and some plugins import from, directly or not. */
    static List<Fields> bundles(List<Provider> used) throws IOException {
        Set<String> names = used.stream().map(Provider::bundle).collect(Collectors.toSet());
        Set<Optional<String>> digests =
                used.stream().map(provider -> provider.digest().get()).collect(Collectors.toSet());
        Set<Bundle> plugins = new HashSet<>();
        for (Bundle bundle : COMMANDS.getBundleContext().getBundles()) {
            if (names.contains(bundle.getSymbolicName()) && digests.contains(digest(bundle))) {
                plugins.add(bundle);
            }
        }
        Deque<Bundle> waiting = new ArrayDeque<>(plugins);
        waiting.add(COMMANDS);
        Set<Bundle> found = new HashSet<>();
        while (!waiting.isEmpty()) {
            Bundle bundle = waiting.remove();
            if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID && found.add(bundle)) {
                Optional.ofNullable(bundle.adapt(BundleWiring.class))
                        .map(wiring -> wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE))
                        .orElse(List.of())
                        .forEach(wire -> waiting.add(wire.getProvider().getBundle()));
            }
        }
        found.removeAll(plugins);
        List<Fields> bundles = new ArrayList<>();
        for (Bundle bundle : found.stream().sorted(BY_NAME).toList()) {
            bundles.add(new Fields()
                    .put("bundle", bundle.getSymbolicName())
                    .put("version", bundle.getVersion().toString())
                    .put("sha256", digest(bundle)));
        }
        return bundles;
    }

    /** A built-in bundle is loaded from its jar, and a deployed one has its digest in its location. */
    private static Optional<String> digest(Bundle bundle) throws IOException {
        String location = bundle.getLocation();
        return location.startsWith(IN_PLACE)
                ? Optional.of(Digests.sha256(Path.of(URI.create(location.substring(IN_PLACE.length())))))
                : SHA_256.matcher(location).results().map(MatchResult::group).findFirst();
    }
}
