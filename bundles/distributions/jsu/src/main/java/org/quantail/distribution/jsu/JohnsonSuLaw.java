package org.quantail.distribution.jsu;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.Innovation;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.Hyperbolic;
import org.quantail.toolkit.math.LogSum;

/**
 * f(z) = s·shape·φ(r)/√(1 + y²), where y = m + s·z and the normal score is r = shape·asinh(y) − skew.
 *
 * <p>With w = exp(1/shape²) and the tilt Ω = skew/shape, m = √w·sinh Ω and s² = (w − 1)(w·cosh 2Ω + 1)/2.
 */
final class JohnsonSuLaw implements Innovation {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final double shape;
    private final double skew;
    private final double tilt;
    private final double w;
    private final double m;
    private final double s;
    private final double logConstant;

    JohnsonSuLaw(double shape, double skew) {
        if (!(shape > 0)) {
            throw new IllegalArgumentException("shape is " + shape + ", but Johnson's SU needs it above 0");
        }
        double excess = Math.expm1(1 / (shape * shape));
        this.shape = shape;
        this.skew = skew;
        this.tilt = skew / shape;
        this.w = 1 + excess;
        this.m = Math.sqrt(w) * Math.sinh(tilt);
        this.s = Math.sqrt(excess * (w * Math.cosh(2 * tilt) + 1) / 2);
        this.logConstant = Math.log(s * shape / Math.sqrt(2 * Math.PI));
    }

    private double score(double y) {
        return shape * Hyperbolic.asinh(y) - skew;
    }

    private double fromScore(double r) {
        return (Math.sinh((r + skew) / shape) - m) / s;
    }

    @Override
    public double logDensity(double z) {
        double y = m + s * z;
        double r = score(y);
        return logConstant - Math.log(Hyperbolic.coshFromSinh(y)) - r * r / 2;
    }

    @Override
    public double logLikelihood(double[] z) {
        LogSum roots = new LogSum();
        double squares = 0;
        for (double value : z) {
            double y = m + s * value;
            double r = score(y);
            roots.add(Hyperbolic.coshFromSinh(y));
            squares += r * r;
        }
        return z.length * logConstant - roots.value() - squares / 2;
    }

    @Override
    public boolean differentiate(double[] z, double[] byZ, Gradient gradient) {
        double byM = 0;
        double byLogS = z.length;
        double byShape = z.length / shape;
        double bySkew = 0;
        for (int t = 0; t < z.length; t++) {
            double y = m + s * z[t];
            double r = score(y);
            double inverseRoot = 1 / Hyperbolic.coshFromSinh(y);
            double byY = -(y * inverseRoot + shape * r) * inverseRoot;
            byZ[t] = byY * s;
            byM += byY;
            byLogS += byZ[t] * z[t];
            byShape -= r * (r + skew) / shape;
            bySkew += r;
        }
        double logW = 1 / (shape * shape);
        double spread = w * Math.cosh(2 * tilt) + 1;
        double byTilt = byM * Math.sqrt(w) * Math.cosh(tilt) + byLogS * w * Math.sinh(2 * tilt) / spread;
        double byLogW = (byM * m + byLogS * (w / Math.expm1(logW) + 1 - 1 / spread)) / 2;
        gradient.add("shape", byShape - (byTilt * tilt + 2 * byLogW * logW) / shape);
        gradient.add("skew", bySkew + byTilt / shape);
        return true;
    }

    @Override
    public double slope(double z) {
        double y = m + s * z;
        double inverseRoot = 1 / Hyperbolic.coshFromSinh(y);
        return -s * (y * inverseRoot + shape * score(y)) * inverseRoot;
    }

    @Override
    public double curvature(double z) {
        double y = m + s * z;
        double inverseRoot = 1 / Hyperbolic.coshFromSinh(y);
        double tanh = y * inverseRoot;
        return s * s * (tanh * (2 * tanh + shape * score(y)) - 1 - shape * shape) * inverseRoot * inverseRoot;
    }

    @Override
    public double cdf(double x) {
        return NORMAL.cumulativeProbability(score(m + s * x));
    }

    @Override
    public double quantile(double p) {
        return fromScore(NORMAL.inverseCumulativeProbability(p));
    }

    @Override
    public double partialMean(double x) {
        // Two terms of one sign, so nothing cancels in either tail.
        double r = score(m + s * x);
        double below = Math.exp(tilt) * NORMAL.probability(r - 1 / shape, r);
        double above = Math.exp(-tilt) * NORMAL.probability(r, r + 1 / shape);
        return -Math.sqrt(w) * (below + above) / (2 * s);
    }

    @Override
    public DoubleSupplier sampler(RandomGenerator random) {
        DoubleSupplier normal = Innovations.normal().sampler(random);
        return () -> fromScore(normal.getAsDouble());
    }
}
