package org.quantail.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.quantail.catalog.Bundles;
import org.quantail.catalog.Provider;
import org.quantail.service.host.Recording;
import org.quantail.support.rows.Fields;

/** The code behind a run's numbers, other than the plugins themselves. */
final class Provenance {
    private static final Bundle SERVICE = FrameworkUtil.getBundle(Recording.class);
    private static final Comparator<Bundle> BY_NAME =
            Comparator.comparing(Bundle::getSymbolicName).thenComparing(Bundle::getVersion);

    private Provenance() {}

    static String release() {
        return SERVICE.getVersion().toString();
    }

    /** Java's exp and log may differ in the last bit between releases and between processors. */
    static String java() {
        return Runtime.version().feature() + " on " + System.getProperty("os.arch");
    }

    /** Returns the bundles that the service and some plugins import from, directly or not. */
    static List<Fields> bundles(List<Provider> used) throws IOException {
        Set<String> names = used.stream().map(Provider::bundle).collect(Collectors.toSet());
        Set<Optional<String>> digests =
                used.stream().map(provider -> provider.digest().get()).collect(Collectors.toSet());
        Set<Bundle> plugins = new HashSet<>();
        for (Bundle bundle : SERVICE.getBundleContext().getBundles()) {
            if (names.contains(bundle.getSymbolicName()) && digests.contains(Bundles.digest(bundle))) {
                plugins.add(bundle);
            }
        }
        Set<Bundle> found = Bundles.withImports(plugins);
        found.addAll(Bundles.withImports(List.of(SERVICE)));
        found.removeAll(plugins);
        List<Fields> bundles = new ArrayList<>();
        for (Bundle bundle : found.stream().sorted(BY_NAME).toList()) {
            bundles.add(new Fields()
                    .put("bundle", bundle.getSymbolicName())
                    .put("version", bundle.getVersion().toString())
                    .put("sha256", Bundles.digest(bundle)));
        }
        return bundles;
    }
}
