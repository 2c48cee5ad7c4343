package org.quantail.deployer;

import java.util.List;
import java.util.Optional;
import org.quantail.catalog.Provider;

/**
 * What is deployed at one moment.
 *
 * @param bundles in the order of their admission
 * @param refusedFiles the jars in the deploy folder that are kept out
 * @param warnings about bundles that serve, but may not after an upgrade
 * @param plugins every plugin that is not built in
 */
public record DeploymentStatus(
        List<DeployedBundle> bundles, List<RefusedFile> refusedFiles, List<String> warnings, List<Provider> plugins) {
    /**
     * A bundle that was admitted.
     *
     * @param id its name and version
     * @param sha256 the digest of its jar
     * @param challenger whether it serves only when it is picked by version
     * @param plugins what it offers
     * @param file its name in the deploy folder, if it is there
     * @param failure why it did not load in this process
     */
    public record DeployedBundle(
            Deployments.BundleVersion id,
            String sha256,
            boolean challenger,
            List<Provider> plugins,
            Optional<String> file,
            Optional<String> failure) {}

    /** A file of the deploy folder, and why it is kept out. */
    public record RefusedFile(String file, String sha256, String reason) {}
}
