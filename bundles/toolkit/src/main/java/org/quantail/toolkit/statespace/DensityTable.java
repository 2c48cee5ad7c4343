package org.quantail.toolkit.statespace;

import java.util.Optional;
import org.quantail.api.model.Innovation;

/**
 * ln f(z) as a cubic spline in u = ln|z|, one for each sign of z.
 *
 * <p>A move in h only shifts u, so a density then costs neither an exponential nor a logarithm, whatever the law. The
 * spline also gives every law derivatives. It is within about 10⁻⁷·z² of the normal's log density.
 */
final class DensityTable {
    private static final double LOWEST = -20;
    private static final int PER_UNIT = 32;
    private static final int PIECES = 32 * PER_UNIT;
    private static final int TERMS = 4;
    // Beyond this a density of 0 is taken for underflow, and nearer in for the end of the law's range.
    private static final double FAR = 8;

    static final int SIZE = 2 * PIECES * TERMS;

    private final double[] terms;

    private DensityTable(double[] terms) {
        this.terms = terms;
    }

    /** Returns the table, or nothing for a law that rules out some ordinary shocks. */
    static Optional<DensityTable> of(Innovation law) {
        double[] terms = new double[SIZE];
        return fill(terms, law, -1) && fill(terms, law, 1) ? Optional.of(new DensityTable(terms)) : Optional.empty();
    }

    private static boolean fill(double[] terms, Innovation law, double sign) {
        double[] values = new double[PIECES + 5];
        for (int i = 0; i < values.length; i++) {
            double size = Math.exp(LOWEST + (i - 2.0) / PER_UNIT);
            values[i] = law.logDensity(sign * size);
            if (!Double.isFinite(values[i])) {
                if (size < FAR) {
                    return false;
                }
                values[i] = 2 * values[i - 1] - values[i - 2];
            }
        }
        // These B-spline coefficients reproduce cubics, and each needs only its neighbours.
        double[] knots = new double[PIECES + 3];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = (8 * values[i + 1] - values[i] - values[i + 2]) / 6;
        }
        for (int i = 0, at = side(sign); i < PIECES; i++, at += TERMS) {
            terms[at] = (knots[i] + 4 * knots[i + 1] + knots[i + 2]) / 6;
            terms[at + 1] = (knots[i + 2] - knots[i]) / 2;
            terms[at + 2] = (knots[i] + knots[i + 2]) / 2 - knots[i + 1];
            terms[at + 3] = (knots[i + 3] - knots[i]) / 6 + (knots[i + 1] - knots[i + 2]) / 2;
        }
        return true;
    }

    /** Returns where the spline for a shock's sign begins. */
    static int side(double shock) {
        return shock < 0 ? 0 : PIECES * TERMS;
    }

    /** The spline is level beyond both ends. */
    private static double place(double u) {
        double place = (u - LOWEST) * PER_UNIT;
        return place > 0 ? place < PIECES - 1 ? place : PIECES - 1 : 0;
    }

    double value(int side, double u) {
        double place = place(u);
        int piece = (int) place;
        double part = place - piece;
        int at = side + TERMS * piece;
        return terms[at] + part * (terms[at + 1] + part * (terms[at + 2] + part * terms[at + 3]));
    }

    /** Returns the derivative of {@link #value} by u, and adds {@code weight} times those by the table's terms. */
    double slope(int side, double u, double weight, double[] byTerm) {
        double place = place(u);
        int piece = (int) place;
        double part = place - piece;
        int at = side + TERMS * piece;
        double squared = weight * part * part;
        byTerm[at] += weight;
        byTerm[at + 1] += weight * part;
        byTerm[at + 2] += squared;
        byTerm[at + 3] += squared * part;
        return place == 0 || place == PIECES - 1
                ? 0
                : PER_UNIT * (terms[at + 1] + part * (2 * terms[at + 2] + 3 * part * terms[at + 3]));
    }

    double weighted(double[] weights) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += weights[i] * terms[i];
        }
        return sum;
    }
}
