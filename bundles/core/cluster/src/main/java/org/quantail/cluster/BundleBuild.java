package org.quantail.cluster;

import org.quantail.api.InputException;
import org.quantail.catalog.Provider;

/** One build of a bundle. */
record BundleBuild(String name, String version, String sha256) {
    private static final int SHOWN_DIGITS = 12;

    static BundleBuild of(Provider provider) {
        return new BundleBuild(
                provider.bundle(),
                provider.version(),
                provider.digest().get().orElseThrow(() -> unidentified(provider.bundle())));
    }

    static InputException unidentified(String bundle) {
        return new InputException("the bundle " + bundle
                + " cannot be used on a cluster, because its jar's digest is not known. Install it with deploy.");
    }

    /** Returns what tells it from other builds of the bundle. */
    String build() {
        return version + " (" + sha256.substring(0, SHOWN_DIGITS) + ")";
    }
}
