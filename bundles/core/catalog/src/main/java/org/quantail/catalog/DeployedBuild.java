package org.quantail.catalog;

import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;

/**
 * A jar that is meant to serve. If it cannot, its plugins keep their ids and fail, so that no others stand in for them.
 *
 * @param name its bundle's symbolic name
 * @param plugins {@code KIND:ID} for each plugin that it should offer. If that is not known, any id may be its
 * @param bundle nothing, if it is not loaded
 * @param failure why it is not loaded, to follow "because"; else empty
 */
public record DeployedBuild(
        String name,
        String version,
        String sha256,
        Provider.Origin origin,
        Optional<List<String>> plugins,
        Optional<Bundle> bundle,
        String failure) {
    /** Says that it does not serve. */
    public String notInUse(String reason) {
        return name + (version.equals("0.0.0") ? "" : " " + version) + " is deployed but not in use, because " + reason;
    }
}
