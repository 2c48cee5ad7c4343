package org.quantail.toolkit.laws;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.math.DoubleArrays;

/**
 * z = (y − m)/s, where y has the density 2/(ξ + 1/ξ)·g(yξ) below 0 and 2/(ξ + 1/ξ)·g(y/ξ) above.
 *
 * <p>With g symmetric and of variance 1, m = E|g|·(ξ − 1/ξ) and s² = ξ² + ξ⁻² − 1 − m² (Lambert and Laurent 2001).
 */
final class Skewed implements Innovation {
    private final Innovation base;
    private final double xi;
    private final String name;
    private final double xiSlope;
    private final Map<String, Double> meanAbsoluteSlopes;
    private final double meanAbsolute;
    private final double m;
    private final double s;
    private final double massBelowMode;
    private final double logConstant;

    /** The parameter of that name sets xi, with the slope {@code xiSlope}. */
    Skewed(Innovation base, double xi, String name, double xiSlope, Map<String, Double> meanAbsoluteSlopes) {
        this.name = name;
        this.xiSlope = xiSlope;
        this.base = base;
        this.xi = xi;
        this.meanAbsoluteSlopes = Map.copyOf(meanAbsoluteSlopes);
        this.meanAbsolute = -2 * base.partialMean(0);
        this.m = meanAbsolute * (xi - 1 / xi);
        this.s = Math.sqrt(xi * xi + 1 / (xi * xi) - 1 - m * m);
        this.massBelowMode = 1 / (1 + xi * xi);
        this.logConstant = Math.log(2 * s / (xi + 1 / xi));
    }

    private double stretch(double y) {
        return y < 0 ? xi : 1 / xi;
    }

    /** Returns the point at which the symmetric law is read. */
    private double unskew(double z) {
        double y = m + s * z;
        return y * stretch(y);
    }

    private double[] unskew(double[] z) {
        // The sign of a shock cannot be predicted, so arithmetic is much faster than a branch.
        double below = xi;
        double above = 1 / xi;
        double shift = m;
        double spread = s;
        double[] points = new double[z.length];
        for (int t = 0; t < z.length; t++) {
            double y = shift + spread * z[t];
            points[t] = below * Math.min(y, 0) + above * Math.max(y, 0);
        }
        return points;
    }

    @Override
    public double logDensity(double z) {
        return logConstant + base.logDensity(unskew(z));
    }

    @Override
    public double[] logDensities(double[] z, double[] inverseSigmas) {
        return base.logDensities(unskew(z), DoubleArrays.scaled(inverseSigmas, Math.exp(logConstant)));
    }

    @Override
    public double logLikelihood(double[] z) {
        return z.length * logConstant + base.logLikelihood(unskew(z));
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double[] points = unskew(z);
        if (!base.differentiate(points, byZ, gradient)) {
            return false;
        }
        double even = (1 / xi + xi) / 2;
        double odd = (1 / xi - xi) / 2;
        double byM = 0;
        double byS = z.length / s;
        double byStretch = 0;
        for (int t = 0; t < z.length; t++) {
            byStretch -= byZ[t] * Math.abs(points[t]);
            double byY = byZ[t] * (even + Math.copySign(1, points[t]) * odd);
            byM += byY;
            byS += byY * z[t];
            byZ[t] = byY * s;
        }
        double totalByM = byM - byS * m / s;
        double inverseSquare = 1 / (xi * xi);
        double byXi = byStretch / xi
                - z.length * (1 - inverseSquare) / (xi + 1 / xi)
                + byS * (xi - inverseSquare / xi) / s
                + totalByM * meanAbsolute * (1 + inverseSquare);
        gradient.add(name, byXi * xiSlope);
        meanAbsoluteSlopes.forEach((other, slope) -> gradient.add(other, totalByM * (xi - 1 / xi) * slope));
        return true;
    }

    @Override
    public double slope(double z) {
        double y = m + s * z;
        return s * stretch(y) * base.slope(y * stretch(y));
    }

    @Override
    public double curvature(double z) {
        double y = m + s * z;
        double factor = s * stretch(y);
        return factor * factor * base.curvature(y * stretch(y));
    }

    @Override
    public double cdf(double x) {
        double point = unskew(x);
        return point < 0 ? 2 * massBelowMode * base.cdf(point) : 1 - 2 * (1 - massBelowMode) * base.cdf(-point);
    }

    @Override
    public double quantile(double p) {
        double y = p < massBelowMode
                ? base.quantile(p / (2 * massBelowMode)) / xi
                : -base.quantile((1 - p) / (2 * (1 - massBelowMode))) * xi;
        return (y - m) / s;
    }

    @Override
    public double partialMean(double x) {
        double point = unskew(x);
        if (point < 0) {
            return 2 * massBelowMode * (base.partialMean(point) / xi - m * base.cdf(point)) / s;
        }
        // The mean is 0, so the part below x is minus the part above it.
        return 2 * (1 - massBelowMode) * (base.partialMean(-point) * xi + m * base.cdf(-point)) / s;
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier draws = base.sampler(random);
        return () -> {
            double size = Math.abs(draws.getAsDouble());
            double y = random.nextDouble() < massBelowMode ? -size / xi : size * xi;
            return (y - m) / s;
        };
    }
}
