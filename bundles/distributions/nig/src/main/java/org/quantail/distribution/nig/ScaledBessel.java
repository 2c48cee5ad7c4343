package org.quantail.distribution.nig;

/**
 * eˣ·Kₙ(x) = ∫ exp(−x(cosh t − 1))·cosh(nt) dt over t &gt; 0, the scaled modified Bessel function of the second kind.
 *
 * <p>The integral is slow, so it is interpolated by a Chebyshev series on each quarter of an octave. Large arguments
 * take the asymptotic series (Abramowitz and Stegun 9.7.2).
 */
final class ScaledBessel {
    private static final double TABLE_START = 0x1p-7;
    private static final double TABLE_END = 64;
    private static final int TERMS = 12;
    // The exponent of a double and the first two bits of its mantissa number the quarter octaves.
    private static final int BITS_WITHIN_PIECE = 50;

    static final ScaledBessel K0 = new ScaledBessel(0);
    static final ScaledBessel K1 = new ScaledBessel(1);

    private final int order;
    private final double[][] pieces = new double[piece(TABLE_END)][];
    private final double[] asymptotic = new double[TERMS];

    private ScaledBessel(int order) {
        this.order = order;
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = chebyshev(start(piece), start(piece + 1));
        }
        asymptotic[0] = Math.sqrt(Math.PI / 2);
        for (int k = 1; k < TERMS; k++) {
            asymptotic[k] = asymptotic[k - 1] * (4.0 * order * order - (2.0 * k - 1) * (2 * k - 1)) / (8 * k);
        }
    }

    /** Returns eˣ·Kₙ(x) for a positive x. */
    double at(double x) {
        if (x < TABLE_START) {
            return integral(x);
        }
        return x < TABLE_END ? interpolated(x) : expanded(x);
    }

    private static int piece(double x) {
        return (int) ((Double.doubleToRawLongBits(x) - Double.doubleToRawLongBits(TABLE_START)) >> BITS_WITHIN_PIECE);
    }

    private static double start(int piece) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(TABLE_START) + ((long) piece << BITS_WITHIN_PIECE));
    }

    private double interpolated(double x) {
        int piece = piece(x);
        double[] coefficients = pieces[piece];
        double start = start(piece);
        double u = 2 * (x - start) / (start(piece + 1) - start) - 1;
        double last = 0;
        double beforeLast = 0;
        for (int k = TERMS - 1; k > 0; k--) {
            double next = 2 * u * last + (coefficients[k] - beforeLast);
            beforeLast = last;
            last = next;
        }
        return u * last + (coefficients[0] / 2 - beforeLast);
    }

    private double expanded(double x) {
        double inverse = 1 / x;
        double sum = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            sum = sum * inverse + asymptotic[k];
        }
        return sum * Math.sqrt(inverse);
    }

    private double[] chebyshev(double from, double to) {
        double[] coefficients = new double[TERMS];
        for (int node = 0; node < TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / TERMS;
            double value = integral(from + (to - from) * (1 + Math.cos(angle)) / 2);
            for (int k = 0; k < TERMS; k++) {
                coefficients[k] += 2 * value * Math.cos(k * angle) / TERMS;
            }
        }
        return coefficients;
    }

    /** The trapezoid rule, which at this step is exact to rounding because the integrand is analytic and even. */
    private double integral(double x) {
        double step = Math.min(0.2, 0.5 / Math.sqrt(x));
        double sum = 0.5;
        double term = 1;
        for (int k = 1; term > 1e-18; k++) {
            double half = Math.exp(k * step / 2);
            double coshLessOne = (half - 1 / half) * (half - 1 / half) / 2;
            term = Math.exp(-x * coshLessOne) * (1 + order * coshLessOne);
            sum += term;
        }
        return step * sum;
    }
}
