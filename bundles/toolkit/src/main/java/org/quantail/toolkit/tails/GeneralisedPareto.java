package org.quantail.toolkit.tails;

import java.util.Optional;
import org.quantail.toolkit.math.LogSum;

/**
 * P(Y &gt; y) = (1 + shape·y/scale)^(−1/shape) for y ≥ 0, which is exp(−y/scale) at shape 0.
 */
record GeneralisedPareto(double shape, double scale) {
    /** Below this the estimates are not asymptotically normal, and below −1 the likelihood has no maximum. */
    static final double LOWEST_SHAPE = -0.5;

    // Nearer to 0 than this, series take over from formulas that cancel.
    static final double NEAR_ZERO = 1e-4;

    /** Returns the maximum-likelihood fit to positive excesses, largest first. */
    static GeneralisedPareto fit(double[] excesses) {
        return new ParetoProfile(excesses).maximum();
    }

    /** Returns ln P(Y &gt; y). */
    double logSurvival(double y) {
        return shape == 0 ? -y / scale : -Math.log1p(Math.max(-1, shape * y / scale)) / shape;
    }

    /** Returns the y that is exceeded with a probability. */
    double exceededWith(double probability) {
        double log = Math.log(probability);
        return shape == 0 ? -scale * log : scale * Math.expm1(-shape * log) / shape;
    }

    /** Returns E(Y − y | Y &gt; y), for a shape below 1. */
    double meanExcess(double y) {
        return (scale + shape * y) / (1 - shape);
    }

    /** Returns the Anderson–Darling statistic of excesses, largest first. */
    double andersonDarling(double[] excesses) {
        int count = excesses.length;
        double sum = 0;
        // Σ (2j − 1)·ln F(j-th smallest) is built from running products, which saves a logarithm for each excess.
        double cdfProduct = 1;
        LogSum products = new LogSum();
        double logsTakenOut = 0;
        for (int i = 0; i < count; i++) {
            // log and exp are several times faster than log1p and expm1, which serve only where they are needed.
            double x = shape * excesses[i] / scale;
            double logSurvival = Math.abs(x) < NEAR_ZERO ? logSurvival(excesses[i]) : -Math.log(1 + x) / shape;
            double before = cdfProduct;
            cdfProduct *= logSurvival > -NEAR_ZERO ? -Math.expm1(logSurvival) : 1 - Math.exp(logSurvival);
            products.add(before * cdfProduct);
            sum += (2 * i + 1) * logSurvival + 2 * logsTakenOut;
            if (cdfProduct < 1e-40) {
                logsTakenOut += Math.log(cdfProduct);
                cdfProduct = 1;
            }
        }
        return -count - (sum + products.value()) / count;
    }

    /** Returns the standard errors of shape and scale from the observed information; none on the bound of the shape. */
    Optional<double[]> standardErrors(double[] excesses) {
        double byShape = 0;
        double byBoth = 0;
        double byScale = 0;
        for (double y : excesses) {
            double x = y / scale;
            double w = x / (1 + shape * x);
            byShape += Math.abs(shape) < NEAR_ZERO
                    ? x * x * (2 * x / 3 - 1 + shape * x * (2 - 1.5 * x))
                    : 2 * (Math.log1p(shape * x) / shape - w) / (shape * shape) - (1 + 1 / shape) * w * w;
            byBoth += (1 + shape) * w * w - w;
            byScale += (1 + shape) * (w + w / (1 + shape * x)) - 1;
        }
        double determinant = byShape * byScale - byBoth * byBoth;
        return shape > LOWEST_SHAPE && determinant > 0 && byScale > 0
                ? Optional.of(new double[] {Math.sqrt(byScale / determinant), scale * Math.sqrt(byShape / determinant)})
                : Optional.empty();
    }
}
