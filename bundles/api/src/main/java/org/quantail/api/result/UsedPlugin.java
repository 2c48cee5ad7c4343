package org.quantail.api.result;

import java.util.Optional;

/**
 * The very build of a plugin that a run used.
 *
 * @param kind such as {@code model} or {@code dist}
 * @param id what requests call it
 * @param bundle the symbolic name of its bundle
 * @param version that of its bundle
 * @param sha256 that of its jar, if known
 * @param builtIn whether it came with the installation, and was not deployed
 */
public record UsedPlugin(
        String kind, String id, String bundle, String version, Optional<String> sha256, boolean builtIn) {}
