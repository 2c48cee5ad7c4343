package org.quantail.toolkit.laws;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.Hyperbolic;

/** Laws with mean 0 and variance 1 that distributions and methods are built from. */
public final class Innovations {
    private static final Innovation NORMAL = new StandardNormal();

    private Innovations() {}

    /** Returns the standard normal law. */
    public static Innovation normal() {
        return NORMAL;
    }

    /** Returns Student's t with {@code nu} &gt; 2, scaled to variance 1. Its derivative is added under the name "nu". */
    public static Innovation studentT(double nu) {
        return new StudentT(nu);
    }

    /** Returns the generalised error law with {@code nu} &gt; 0. Its derivative is added under the name "nu". */
    public static Innovation generalisedError(double nu) {
        return new GeneralisedErrorLaw(nu);
    }

    /**
     * Returns a symmetric law skewed as by Fernández and Steel (1998), and standardised again. Its derivative is added
     * under the name "xi".
     *
     * @param symmetric a law that is symmetric about 0
     * @param xi positive; below 1 leans left
     * @param meanAbsoluteSlopes the derivative of the symmetric law's E|z| with respect to each of its parameters
     */
    public static Innovation skewed(Innovation symmetric, double xi, Map<String, Double> meanAbsoluteSlopes) {
        return new Skewed(symmetric, xi, "xi", 1, meanAbsoluteSlopes);
    }

    /**
     * Returns the same law as {@link #skewed}, stretched by 1 + skew above its mode and by 1 − skew below, for |skew| &lt; 1
     * (Hansen 1994). Its derivative is added under the name "skew".
     */
    public static Innovation stretched(Innovation symmetric, double skew, Map<String, Double> meanAbsoluteSlopes) {
        double xi = Math.sqrt((1 + skew) / (1 - skew));
        return new Skewed(symmetric, xi, "skew", xi / ((1 + skew) * (1 - skew)), meanAbsoluteSlopes);
    }

    /**
     * Returns the quantile of a law with mean 0 and variance 1, by a search of its cdf. Digits are lost as p nears 1, so
     * take the upper tail from the law's mirror image.
     */
    public static double quantile(DoubleUnaryOperator cdf, double p) {
        if (!(p > 0 && p < 1)) {
            throw new IllegalArgumentException("The probability is " + p + ", but must be between 0 and 1");
        }
        // A power tail is a straight line on these axes. Cantelli's inequality gives the ends.
        UnivariateFunction excess = a -> Math.log(Math.max(Double.MIN_VALUE, cdf.applyAsDouble(Math.sinh(a))) / p);
        double odds = Math.sqrt(p / (1 - p));
        double start = Hyperbolic.asinh(NORMAL.quantile(p));
        return Math.sinh(new BrentSolver(1e-15, 1e-15, 1e-15)
                .solve(200, excess, -Hyperbolic.asinh(1 / odds), Hyperbolic.asinh(odds), start));
    }
}
