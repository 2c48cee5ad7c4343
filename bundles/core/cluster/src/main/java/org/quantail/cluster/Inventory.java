package org.quantail.cluster;

import java.util.List;

/** Knows what code this process would run. */
@FunctionalInterface
interface Inventory {
    /** Returns the jars of some plugins that are in use, the engine's, and all that those import from. */
    List<BundleBuild> behind(List<BundleBuild> plugins);
}
