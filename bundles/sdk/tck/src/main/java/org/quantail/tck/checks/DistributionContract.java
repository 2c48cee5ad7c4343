package org.quantail.tck.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.toolkit.laws.PartialMoments;
import org.quantail.toolkit.math.Quadrature;

/** What every {@link Distribution} must do, across the range of its parameters. */
record DistributionContract(Distribution family) {
    private static final double TOLERANCE = 1e-6;
    private static final List<Double> PROBABILITIES = List.of(1e-4, 0.01, 0.05, 0.3, 0.6, 0.95, 0.99, 0.9999);
    private static final int DRAWS = 4000;

    List<Check> checks() {
        return List.of(
                everywhere(
                        "the density integrates to 1",
                        (law, at) -> Require.close(
                                "the integral" + at,
                                PartialMoments.below(law, 0) + PartialMoments.above(law, 0),
                                1,
                                TOLERANCE)),
                everywhere("the mean is 0 and the variance is 1", DistributionContract::standardised),
                everywhere("quantile inverts cdf", DistributionContract::inverts),
                everywhere("cdf and partialMean integrate the density", DistributionContract::integrates),
                new Check("draws follow the cdf", this::draws),
                new Check(Derivatives.CHECK, this::derivatives),
                Require.threadsAgree(this::summary),
                ModelChecks.recovers(family, new ModelSpec(Plain.MEAN, Plain.VOLATILITY, family, Map.of())));
    }

    private Check everywhere(String name, BiConsumer<Innovation, String> clause) {
        return new Check(
                name,
                () -> Probes.spread(family)
                        .forEach(point -> clause.accept(
                                family.innovation(Values.of(point)), point.isEmpty() ? "" : " at " + point)));
    }

    private static void standardised(Innovation law, String at) {
        Require.close("the mean" + at, PartialMoments.above(law, 1) - PartialMoments.below(law, 1), 0, TOLERANCE);
        Require.close("the variance" + at, PartialMoments.above(law, 2) + PartialMoments.below(law, 2), 1, TOLERANCE);
    }

    private static void inverts(Innovation law, String at) {
        for (double p : PROBABILITIES) {
            double found = law.cdf(law.quantile(p));
            Require.that(
                    Math.abs(found - p) <= TOLERANCE * Math.min(p, 1 - p),
                    "cdf(quantile(%s))%s is %.12g",
                    p,
                    at,
                    found);
        }
    }

    private static void integrates(Innovation law, String at) {
        double cdf = PartialMoments.below(law, 0);
        double partialMean = -PartialMoments.below(law, 1);
        DoubleUnaryOperator density = z -> Math.exp(law.logDensity(z));
        for (double p : PROBABILITIES) {
            double x = law.quantile(p);
            Require.close("cdf(" + x + ")" + at, law.cdf(x), cdf + Quadrature.integral(density, 0, x), TOLERANCE / 10);
            Require.close(
                    "partialMean(" + x + ")" + at,
                    law.partialMean(x),
                    partialMean + Quadrature.integral(z -> z * density.applyAsDouble(z), 0, x),
                    TOLERANCE / 10);
        }
    }

    private void draws() {
        Innovation law = family.innovation(Values.of(Probes.ordinary(family)));
        double[] draws = DoubleStream.generate(law.sampler(new SplittableRandom(13)))
                .limit(DRAWS)
                .toArray();
        for (double p : List.of(0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99)) {
            double quantile = law.quantile(p);
            double share = Arrays.stream(draws).filter(z -> z <= quantile).count() / (double) DRAWS;
            Require.close(
                    "the share of draws below the " + p + " quantile", share, p, 4.5 * Math.sqrt(p * (1 - p) / DRAWS));
        }
    }

    private void derivatives() {
        Map<String, Double> point = Probes.ordinary(family);
        Innovation law = family.innovation(Values.of(point));
        double[] z = Probes.clustered(14, ModelChecks.DAYS);
        Require.close(
                "logLikelihood",
                law.logLikelihood(z),
                Arrays.stream(z).map(law::logDensity).sum(),
                1e-10);
        double[] inverseSigmas =
                Arrays.stream(z).map(value -> 0.5 + Math.abs(value)).toArray();
        double[] together = law.logDensities(z, inverseSigmas);
        for (int t = 0; t < z.length; t++) {
            Require.close("logDensities", together[t], law.logDensity(z[t]) + Math.log(inverseSigmas[t]), 1e-10);
        }
        for (double x : new double[] {-6, -1.3, 0.7, 2.5}) {
            Require.close("slope(" + x + ")", law.slope(x), Derivatives.slope(x, law::logDensity), 1e-5);
            Require.close(
                    "curvature(" + x + ")", law.curvature(x), (law.slope(x + 1e-4) - law.slope(x - 1e-4)) / 2e-4, 1e-3);
        }
        Derivatives claimed = new Derivatives();
        double[] byZ = new double[z.length];
        if (law.differentiate(z, byZ, claimed)) {
            claimed.compare((values, input) -> family.innovation(values).logLikelihood(input), point, z, byZ);
        }
    }

    private double[] summary(int which) {
        Innovation law = family.innovation(Values.of(which == 0 ? Probes.start(family) : Probes.ordinary(family)));
        return new double[] {
            law.logLikelihood(Probes.normal(which, ModelChecks.DAYS)),
            law.quantile(0.01),
            law.partialMean(-2),
            law.sampler(new SplittableRandom(which)).getAsDouble()
        };
    }
}
