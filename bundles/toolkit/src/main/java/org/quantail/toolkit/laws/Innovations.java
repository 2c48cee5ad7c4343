package org.quantail.toolkit.laws;

import java.util.Map;
import org.quantail.api.model.Innovation;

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
        return new Skewed(symmetric, xi, meanAbsoluteSlopes);
    }
}
