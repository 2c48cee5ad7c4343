package org.quantail.engine.estimation;

import java.util.Arrays;

/** Arrays for one likelihood after another. Memory that was just used is in the processor's cache, and new memory is not. */
final class Scratch {
    // A plugin may ask for any number within one likelihood, and those beyond this are left to the collector.
    private static final int MOST_KEPT = 32;

    private final double[][] arrays = new double[MOST_KEPT][];
    private int taken;

    /** Returns zeros. Each likelihood asks for the same lengths in the same order, so only the next array is tried. */
    synchronized double[] take(int length) {
        if (taken == MOST_KEPT) {
            return new double[length];
        }
        if (arrays[taken] != null && arrays[taken].length == length) {
            Arrays.fill(arrays[taken], 0);
        } else {
            arrays[taken] = new double[length];
        }
        return arrays[taken++];
    }

    /** Takes back every array. */
    synchronized void reclaim() {
        taken = 0;
    }
}
