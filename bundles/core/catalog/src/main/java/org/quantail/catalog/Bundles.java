package org.quantail.catalog;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** What code a bundle is, and what code it uses. */
public final class Bundles {
    private static final String IN_PLACE = "reference:";

    private Bundles() {}

    /** Returns some bundles, and all that they import from, directly or not, other than the framework. */
    public static Set<Bundle> withImports(Collection<Bundle> roots) {
        Set<Bundle> found = new LinkedHashSet<>();
        roots.forEach(root -> follow(root, found));
        return found;
    }

    private static void follow(Bundle bundle, Set<Bundle> found) {
        if (bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID && found.add(bundle)) {
            Stream.ofNullable(bundle.adapt(BundleWiring.class))
                    .flatMap(wiring -> Stream.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)
                            .flatMap(namespace -> wiring.getRequiredWires(namespace).stream()))
                    .forEach(wire -> follow(wire.getProvider().getBundle(), found));
        }
    }

    /** Returns the SHA-256 of a bundle's jar. A built-in one is loaded from that, and a deployed one has it in its location. */
    public static Optional<String> digest(Bundle bundle) throws IOException {
        String location = bundle.getLocation();
        if (location.startsWith(Catalog.DEPLOYED)) {
            return Optional.of(location.substring(Catalog.DEPLOYED.length(), location.lastIndexOf(':')));
        }
        return location.startsWith(IN_PLACE)
                ? Optional.of(Digests.sha256(Path.of(URI.create(location.substring(IN_PLACE.length())))))
                : Optional.empty();
    }
}
