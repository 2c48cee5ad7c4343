package org.quantail.numerics;

/**
 * exp and ln from a table and a short polynomial, for loops over days. {@link Math}'s are calls that the compiler can
 * neither inline nor overlap. These are within 2 ulp, and give the same digits on every processor.
 */
public final class Elementary {
    private static final int TABLE_BITS = 9;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int MANTISSA_BITS = 52;
    private static final int BELOW_TABLE = MANTISSA_BITS - TABLE_BITS;
    // ln 2 in two parts. The first has 32 bits, so its product with a small integer is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    // Adding this rounds to an integer, and leaves it in the low bits.
    private static final double ROUNDER = 0x1.8p52;
    private static final double STEPS_PER_UNIT = TABLE_SIZE / (LN2_HIGH + LN2_LOW);
    // Mantissas run from here to twice this, and 1 is the middle of a cell, so that ln x keeps its digits near 1.
    private static final long FIRST_CELL = Double.doubleToRawLongBits(0.6875) - (1L << (BELOW_TABLE - 1));

    private static final long[] POWERS = new long[TABLE_SIZE];
    private static final double[] INVERSES = new double[TABLE_SIZE];
    private static final double[] LOGS = new double[TABLE_SIZE];

    static {
        for (int i = 0; i < TABLE_SIZE; i++) {
            long cell = (long) i << BELOW_TABLE;
            POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / TABLE_SIZE)) - cell;
            double middle = middle(FIRST_CELL + cell);
            INVERSES[i] = 1 / middle;
            LOGS[i] = StrictMath.log(middle);
        }
    }

    private Elementary() {}

    private static double middle(long bits) {
        return Double.longBitsToDouble((bits + (1L << (BELOW_TABLE - 1))) & -(1L << BELOW_TABLE));
    }

    /** Returns eˣ. */
    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return Math.exp(x);
        }
        double rounded = x * STEPS_PER_UNIT + ROUNDER;
        long steps = Double.doubleToRawLongBits(rounded);
        double k = rounded - ROUNDER;
        double r = x - k * (LN2_HIGH / TABLE_SIZE) - k * (LN2_LOW / TABLE_SIZE);
        double power = Double.longBitsToDouble(POWERS[(int) steps & (TABLE_SIZE - 1)] + (steps << BELOW_TABLE));
        double square = r * r;
        return power + (power * r + power * square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24)));
    }

    /** Returns ln x. */
    public static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return Math.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        long offset = bits - FIRST_CELL;
        int cell = (int) (offset >>> BELOW_TABLE) & (TABLE_SIZE - 1);
        long mantissa = bits - (offset & -(1L << MANTISSA_BITS));
        double k = (int) (offset >> MANTISSA_BITS);
        double r = (Double.longBitsToDouble(mantissa) - middle(mantissa)) * INVERSES[cell];
        double square = r * r;
        double rest = square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25));
        return k * LN2_HIGH + LOGS[cell] + (r + (rest + k * LN2_LOW));
    }

    /** Returns x to a power, for x ≥ 0 and a power that is not 0. The error grows with |power·ln x|. */
    public static double pow(double x, double power) {
        return exp(power * log(x));
    }
}
