package org.quantail.distribution.ghst;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * {@link Bessel} at x = size·q, for q from 1. The integral is slow, so it is interpolated by a Chebyshev series on each
 * octave of q, when that is first needed. Threads may share it: at worst two of them work out the same octave.
 */
final class BesselTable {
    private static final int TERMS = 18;
    private static final int OCTAVES = 12;
    private static final double[][] COSINES = new double[TERMS][TERMS];

    static {
        for (int k = 0; k < TERMS; k++) {
            for (int node = 0; node < TERMS; node++) {
                COSINES[k][node] = StrictMath.cos(k * Math.PI * (node + 0.5) / TERMS);
            }
        }
    }

    private final double order;
    private final double size;
    private final @Nullable Octave[] octaves = new Octave[OCTAVES];

    /** The coefficients of each part. */
    private record Octave(double[] log, double[] byOrder, double[] ratio) {}

    BesselTable(double order, double size) {
        this.order = order;
        this.size = size;
    }

    double log(double q) {
        return isTabled(q)
                ? sum(octave(q).log(), q)
                : Bessel.of(order, size * q).log();
    }

    double byOrder(double q) {
        return isTabled(q)
                ? sum(octave(q).byOrder(), q)
                : Bessel.of(order, size * q).byOrder();
    }

    double ratio(double q) {
        return isTabled(q)
                ? sum(octave(q).ratio(), q)
                : Bessel.of(order, size * q).ratio();
    }

    private static boolean isTabled(double q) {
        return q < 1 << OCTAVES;
    }

    private Octave octave(double q) {
        int index = Math.getExponent(q);
        Octave octave = octaves[index];
        if (octave == null) {
            Bessel[] nodes = new Bessel[TERMS];
            Arrays.setAll(nodes, node -> Bessel.of(order, size * (1 << index) * (3 + COSINES[1][node]) / 2));
            octave = new Octave(
                    series(nodes, Bessel::log), series(nodes, Bessel::byOrder), series(nodes, Bessel::ratio));
            octaves[index] = octave;
        }
        return octave;
    }

    private static double[] series(Bessel[] nodes, ToDoubleFunction<Bessel> part) {
        // A large level would leave its rounding in every coefficient.
        double level = part.applyAsDouble(nodes[0]);
        double[] values = new double[TERMS];
        Arrays.setAll(values, node -> 2 * (part.applyAsDouble(nodes[node]) - level) / TERMS);
        double[] coefficients = DoubleArrays.products(COSINES, values);
        coefficients[0] = coefficients[0] / 2 + level;
        return coefficients;
    }

    /** Clenshaw's recurrence. */
    private static double sum(double[] coefficients, double q) {
        double twice = 4 * q / (1 << Math.getExponent(q)) - 6;
        double next = 0;
        double afterNext = 0;
        for (int k = TERMS - 1; k > 0; k--) {
            double term = coefficients[k] - afterNext + twice * next;
            afterNext = next;
            next = term;
        }
        return coefficients[0] - afterNext + twice * next / 2;
    }
}
