package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;

/** The outcome of each simulated path of a book. After a small trade, only those near a tail need to be simulated again. */
final class TailPaths {
    /** This many times a tail's own paths leave room for those that VaR is smoothed over, and for any that a trade moves in. */
    private static final double ROOM = 1.6;

    private static final int SPARE = 20;

    private final List<Level> levels;
    private final DoubleStream.Builder noted = DoubleStream.builder();
    private double @Nullable [] outcomes;
    private double lowest = Double.NEGATIVE_INFINITY;
    private double highest = Double.POSITIVE_INFINITY;

    TailPaths(List<Level> levels) {
        this.levels = levels;
    }

    /** Returns a path's outcome if it is known, and far from every tail. */
    OptionalDouble settled(int path) {
        return outcomes != null && path < outcomes.length && outcomes[path] > lowest && outcomes[path] < highest
                ? OptionalDouble.of(outcomes[path])
                : OptionalDouble.empty();
    }

    void note(double[] profits) {
        if (outcomes == null) {
            noted.add(StatUtils.sum(profits));
        }
    }

    /** Ends the paths of the book as it is, and tells whether there were any. */
    boolean settle() {
        outcomes = noted.build().toArray();
        double[] sorted = Arrays.stream(outcomes).sorted().toArray();
        for (Level level : sorted.length == 0 ? List.<Level>of() : levels) {
            int rank = Math.min(sorted.length - 1, (int) (ROOM * level.alpha() * sorted.length) + SPARE);
            if (level.side() == Side.LONG) {
                lowest = Math.max(lowest, sorted[rank]);
            } else {
                highest = Math.min(highest, sorted[sorted.length - 1 - rank]);
            }
        }
        return sorted.length > 0;
    }
}
