package org.quantail.deployer;

/**
 * A jar that was admitted.
 *
 * @param sha256 identifies its copy in the store
 * @param name its bundle's symbolic name
 * @param version its bundle's version
 * @param challenger whether it serves only when it is picked by version
 * @param file its name in the watched folder; empty if it is not there
 */
record Deployment(String sha256, String name, String version, boolean challenger, String file) {
    Deployment withoutFile() {
        return new Deployment(sha256, name, version, challenger, "");
    }

    String label() {
        return name + " " + version;
    }
}
