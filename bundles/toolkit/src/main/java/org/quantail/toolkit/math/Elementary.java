package org.quantail.toolkit.math;

/**
 * exp and ln from a table and a short polynomial, for loops over days. {@link Math}'s are calls that the compiler can
 * neither inline nor overlap. These are within 2 ulp, and give the same digits on every processor.
 */
public final class Elementary {
    /** The factor that turns a power of e into a power of 2. */
    public static final double LOG2_E = 1.4426950408889634;

    private static final int TABLE_BITS = 9;
    private static final int TABLE_SIZE = 1 << TABLE_BITS;
    private static final int MANTISSA_BITS = 52;
    private static final int BELOW_TABLE = MANTISSA_BITS - TABLE_BITS;
    // ln 2 in two parts. The first has 32 bits, so its product with a small integer is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LN2 = LN2_HIGH + LN2_LOW;
    // Adding this rounds to a step of the table, and leaves the number of steps in the low bits.
    private static final double ROUNDER = 0x1.8p52 / TABLE_SIZE;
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

    /** Returns eˣ, with the further error of one rounding of x. */
    public static double exp(double x) {
        return Math.abs(x) < 700 ? exp2(x * LOG2_E) : Math.exp(x);
    }

    /** Returns 2ˣ. */
    public static double exp2(double x) {
        if (!(Math.abs(x) < 1020)) {
            return Math.pow(2, x);
        }
        double power = tabled(x);
        return power + power * excess(x);
    }

    /** Returns a + b·2ˣ. Where x waits for the last result, this is ready sooner than the same sum with {@link #exp2}. */
    public static double plusExp2(double a, double b, double x) {
        if (!(Math.abs(x) < 1020)) {
            return a + b * Math.pow(2, x);
        }
        double power = b * tabled(x);
        return a + power + power * excess(x);
    }

    /** Returns 2 to the power of the step of the table that is nearest to x. */
    private static double tabled(double x) {
        long steps = Double.doubleToRawLongBits(x + ROUNDER);
        return Double.longBitsToDouble(POWERS[(int) steps & (TABLE_SIZE - 1)] + (steps << BELOW_TABLE));
    }

    /** Returns the share by which 2ˣ exceeds that. */
    private static double excess(double x) {
        double r = x - (x + ROUNDER - ROUNDER);
        double square = r * r;
        double low = LN2 * r + square * (LN2 * LN2 / 2);
        return low + square * r * (LN2 * LN2 * LN2 / 6 + r * (LN2 * LN2 * LN2 * LN2 / 24));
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

    /** Returns the logarithm of each value. */
    public static double[] logs(double[] values) {
        double[] logs = new double[values.length];
        for (int t = 0; t < logs.length; t++) {
            logs[t] = log(values[t]);
        }
        return logs;
    }

    /** Returns x to a power, for x ≥ 0 and a power that is not 0. The error grows with |power·ln x|. */
    public static double pow(double x, double power) {
        return exp(power * log(x));
    }
}
