package org.quantail.cluster;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Resolved;

/**
 * The code that a task's digits depend on.
 *
 * @param java the release of Java and the processor, since exp and log may differ between them in the last bit
 * @param plugins the job's, in the codec's order
 * @param jars their bundles, the engine's, and all that those import from
 */
record RequiredBuilds(String java, List<Named> plugins, List<BundleBuild> jars) {
    static final String THIS_JAVA = "Java " + Runtime.version().feature() + " on " + System.getProperty("os.arch");

    /**
     * A plugin.
     *
     * @param arguments as they were typed, from the first colon on
     */
    record Named(Kind kind, String id, String arguments, BundleBuild jar) {
        static Named of(Resolved<?> plugin) {
            return new Named(
                    plugin.provider().kind(),
                    plugin.provider().id(),
                    plugin.label().replaceFirst("^[^:]*", ""),
                    BundleBuild.of(plugin.provider()));
        }

        /** Returns a label that names this very build, whichever one serves the id. */
        String label() {
            return id + "@" + jar.sha256() + arguments;
        }
    }

    /** Says which of some jars are not among those at hand, and what is there instead, unless all are. */
    static Optional<String> missing(List<BundleBuild> wanted, List<BundleBuild> atHand) {
        return Optional.of(wanted.stream()
                        .distinct()
                        .filter(jar -> !atHand.contains(jar))
                        .map(jar -> "lacks the bundle " + jar.name() + " " + jar.build() + instead(jar, atHand))
                        .collect(Collectors.joining("; ")))
                .filter(text -> !text.isEmpty());
    }

    private static String instead(BundleBuild wanted, List<BundleBuild> atHand) {
        String builds = atHand.stream()
                .filter(jar -> jar.name().equals(wanted.name()))
                .map(BundleBuild::build)
                .distinct()
                .collect(Collectors.joining(" and "));
        return builds.isEmpty() ? "" : ", and has " + builds;
    }
}
