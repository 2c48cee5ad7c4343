package org.quantail.deployer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quantail.catalog.Hold;
import org.quantail.catalog.Provider;
import org.quantail.support.platform.FeatureSwitch;

/**
 * The service that changes which bundles serve. What cannot be done is an {@code InputException}. {@code who} is the
 * caller's name in the audit log.
 */
public interface Deployments {
    /** Returns what is deployed now. */
    DeploymentStatus status();

    /**
     * Admits plugins and their libraries, in any order. It fails if every jar is kept out.
     *
     * @param jars each file, by the name that its sender knows it by
     * @param challenger whether the present versions go on serving
     */
    DeployResult deploy(String who, Map<String, Path> jars, boolean challenger);

    /** Withdraws a bundle, named by itself, a plugin in it or its file, perhaps with @VERSION. Returns what left. */
    List<BundleVersion> undeploy(String who, String name);

    /** Undoes the last change to a bundle or, with no name, to any. */
    Rollback rollback(String who, Optional<String> name);

    /** Runs every check of admission, and changes nothing. It fails if the jar does not get as far as the checks. */
    Verification verify(String name, Path jar);

    /**
     * Brings back the builds of a kept run, wherever the store still has them, and hides those deployed since. What
     * cannot come back gives way to what serves now.
     *
     * @param libraries the SHA-256 of each bundle that its plugins used
     */
    Recall recall(List<Provider> plugins, Set<String> libraries);

    /** Returns every feature, be it on or off. */
    List<Feature> features(FeatureSwitch launched);

    /** Turns a feature on or off. Returns a warning if the change could not be stored. */
    Optional<String> switchFeature(FeatureSwitch launched, String name, boolean on);

    /** A bundle's symbolic name and version. */
    record BundleVersion(String name, String version) {
        /** Returns both, as messages give them. */
        public String label() {
            return name + " " + version;
        }
    }

    /**
     * What came of deploying some jars.
     *
     * @param admitted in the order of admission
     * @param errors for each jar that was kept out, by name, a sentence that says so and why
     * @param folderEvents what became of files in the deploy folder that had waited for a library
     */
    record DeployResult(List<BundleVersion> admitted, Map<String, String> errors, List<String> folderEvents) {}

    /** A bundle after a rollback, with the versions that serve again: none, if it had no earlier one. */
    record Rollback(String bundle, List<String> versions) {}

    /** The builds of a kept run, until the hold is closed, with a warning for each that could not come back. */
    record Recall(Hold hold, List<String> warnings) {}

    /** A named set of built-in bundles. */
    record Feature(String name, boolean installed, int bundles, String description) {}
}
