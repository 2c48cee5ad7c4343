package org.quantail.toolkit.statespace;

/** How finely the filter works. */
enum Precision {
    /** For the likelihood and forecasts. */
    EXACT(0.85, 60, 12),
    /** For scores, which need only a few digits. */
    ROUGH(1.3, 30, 2);

    private final double steps;
    private final double firstDepth;
    private final double margin;

    Precision(double steps, double firstDepth, double margin) {
        this.steps = steps;
        this.firstDepth = firstDepth;
        this.margin = margin;
    }

    /** Returns the spacing, in standard deviations of a day's step. */
    double steps() {
        return steps;
    }

    /** Returns the depths to try in turn. The last is near the smallest double. */
    double[] depths() {
        return new double[] {firstDepth, 3 * firstDepth, 650};
    }

    /** Returns how far below 0 the logarithm of a neglected probability must stay. */
    double margin() {
        return margin;
    }
}
