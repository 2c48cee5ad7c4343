package org.quantail.engine.holding;

import java.util.function.Consumer;

/** Turns simulated daily returns into the daily profits of positions that are held. It serves one set of paths. */
public final class Compounding {
    private static final int FEWEST_PATHS = 1000;

    private final Consumer<String> warnings;
    private long paths;
    private long wipedOut;
    private boolean onThisPath;

    /** Creates one that has seen no path. */
    public Compounding(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /**
     * Adds a position's profits to those of a path. No price falls below zero.
     *
     * @param convexity the percent by which its value grows for each percent of {@code returns}: 1 for an asset's own
     */
    public void add(double[] profits, double weight, double[] returns, double convexity) {
        double value = weight;
        for (int t = 0; t < profits.length; t++) {
            if (convexity * returns[t] <= -100) {
                profits[t] -= 100 * value / convexity;
                onThisPath = true;
                return;
            }
            profits[t] += value * returns[t];
            value *= 1 + convexity * returns[t] / 100;
        }
    }

    /** Ends a path, and returns it. */
    public double[] end(double[] profits) {
        paths++;
        wipedOut += onThisPath ? 1 : 0;
        // Early on, one path in a thousand is mere chance.
        if (onThisPath && wipedOut > 10 + paths / FEWEST_PATHS) {
            warnings.accept(
                    "on many paths the law has a price fall by more than 100% in a day, which is impossible, and"
                            + " counts as the loss of it all. The law does not suit returns this large.");
        }
        onThisPath = false;
        return profits;
    }
}
