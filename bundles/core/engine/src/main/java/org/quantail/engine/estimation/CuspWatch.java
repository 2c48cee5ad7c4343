package org.quantail.engine.estimation;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * What one run of daily refits remembers of the cusps near its maximum, so that it need not try them all each day.
 *
 * <p>How far a cusp lies below the best is a random walk, whose clock is the drift of the maximum. So a cusp is due to be
 * tried again when the root of the drift since its last try could have closed its gap.
 */
public final class CuspWatch {
    private static final double SAME_PLACE = 1e-7;

    // By the first mean parameter, in the units of the returns.
    private final NavigableMap<Double, Try> tries = new TreeMap<>();
    private double scale = 1;
    private double clock;

    private record Try(double gap, double clock) {}

    /** Creates one that knows no cusp yet. */
    public CuspWatch() {}

    /** Moves on to a sample with a standard deviation, on which the maximum has drifted by some log-likelihood. */
    void moveOn(double standardDeviation, double drift) {
        scale = standardDeviation;
        clock += drift;
    }

    /** Returns how far below the best a cusp was, unless it is due to be tried. */
    OptionalDouble safeGap(double place) {
        for (Try last : at(place).values()) {
            if (last.gap() > Math.sqrt(clock - last.clock())) {
                return OptionalDouble.of(last.gap());
            }
        }
        return OptionalDouble.empty();
    }

    /** Remembers how far below the best a cusp is today, and returns that. */
    double note(double place, double gap) {
        at(place).clear();
        tries.put(place * scale, new Try(gap, clock));
        return gap;
    }

    void forget() {
        tries.clear();
        clock = 0;
    }

    private Map<Double, Try> at(double place) {
        return tries.subMap((place - SAME_PLACE) * scale, (place + SAME_PLACE) * scale);
    }
}
