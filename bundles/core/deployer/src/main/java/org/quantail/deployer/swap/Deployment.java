package org.quantail.deployer.swap;

import java.util.Set;
import org.quantail.deployer.Deployments.BundleVersion;

/**
 * A jar that was admitted.
 *
 * @param sha256 identifies its copy in the store
 * @param name its bundle's symbolic name
 * @param version its bundle's version
 * @param challenger whether it serves only when it is picked by version
 * @param libraries the SHA-256 of each deployed bundle that it was wired to when it was checked
 * @param file its name in the watched folder; empty if it is not there
 */
record Deployment(String sha256, String name, String version, boolean challenger, Set<String> libraries, String file) {
    Deployment withoutFile() {
        return new Deployment(sha256, name, version, challenger, libraries, "");
    }

    Deployment as(boolean role) {
        return new Deployment(sha256, name, version, role, libraries, file);
    }

    BundleVersion id() {
        return new BundleVersion(name, version);
    }

    String label() {
        return id().label();
    }
}
