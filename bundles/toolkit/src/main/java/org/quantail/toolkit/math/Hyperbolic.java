package org.quantail.toolkit.math;

/** cosh t = √(1 + y²) and t = ln(y + cosh t), from y = sinh t. Neither squares a y that would overflow. */
public final class Hyperbolic {
    private static final double LARGE = 1e150;

    private Hyperbolic() {}

    /** Returns √(1 + y²), several times faster than {@link Math#hypot}. */
    public static double coshFromSinh(double y) {
        double size = Math.abs(y);
        return size > LARGE ? size : Math.sqrt(1 + y * y);
    }

    /** Returns the t at which sinh t is y. Near 0 its error is 1e-16 in absolute terms, not relative ones. */
    public static double asinh(double y) {
        return Math.copySign(Math.log(Math.abs(y) + coshFromSinh(y)), y);
    }
}
