package org.quantail.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** The law of the standardised shock z: it has a density, mean 0 and variance 1. */
@ConsumerType
public interface Innovation extends Law {
    /** Returns ln f(z). */
    double logDensity(double z);

    /**
     * Returns d ln f/dz, which drives a score-driven model. The default takes it from {@link #differentiate}, or else from
     * differences; a formula is faster.
     */
    default double slope(double z) {
        double[] byZ = new double[1];
        return differentiate(new double[] {z}, byZ, Differences.IGNORED) ? byZ[0] : Differences.at(z, this::logDensity);
    }

    /** Returns d² ln f/dz². The default takes differences of {@link #slope}. */
    default double curvature(double z) {
        return Differences.at(z, this::slope);
    }

    /** Returns Σ ln f(z<sub>t</sub>). Override it where the sum has a faster form. */
    default double logLikelihood(double[] z) {
        double sum = 0;
        for (double value : z) {
            sum += logDensity(value);
        }
        return sum;
    }

    /** Returns ln(f(z<sub>t</sub>)/σ<sub>t</sub>) for each day. Override it where a whole array has a faster form. */
    default double[] logDensities(double[] z, double[] inverseSigmas) {
        double[] logDensities = new double[z.length];
        for (int t = 0; t < z.length; t++) {
            logDensities[t] = logDensity(z[t]) + Math.log(inverseSigmas[t]);
        }
        return logDensities;
    }

    /**
     * Gives the exact derivatives of {@link #logLikelihood}, if they are known.
     *
     * @param byZ where to write d ln f/dz at each z<sub>t</sub>; at least as long as {@code z}
     * @param gradient where to add the derivatives with respect to the distribution's parameters
     * @return whether the derivatives were given
     */
    default boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        return false;
    }

    @Override
    default double mean() {
        return 0;
    }

    @Override
    default double variance() {
        return 1;
    }
}
