package org.quantail.diagnostic.distribution;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/** The faults that tests of a distribution look for. */
final class Misfits {
    static final Misfit SHAPE = Misfit.general("the shape of the shocks' distribution")
            .helpedBy("dist", "skewt", "normal")
            .helpedBy("dist", "sgt", "t", "ged", "skewt", "sged");

    static final Misfit SKEW = Misfit.of("skew in the shocks")
            .helpedBy("dist", "skewt", "normal", "t")
            .helpedBy("dist", "sged", "ged");

    private static final Misfit FAT_TAILS = Misfit.of("fat tails").helpedBy("dist", "t", "normal");
    private static final double ROUNDING = 1e-9;

    private Misfits() {}

    /** Returns what a test of normality finds, if the model says that its residuals are normal. */
    static Optional<Misfit> ofNormality(FittedSample fit) {
        double[] z = fit.standardised();
        double[] pit = fit.pit();
        NormalDistribution normal = NormalDistribution.of(0, 1);
        if (IntStream.range(0, z.length)
                .anyMatch(t -> Math.abs(normal.cumulativeProbability(z[t]) - pit[t]) > ROUNDING)) {
            return Optional.empty();
        }
        double[] squares = DoubleArrays.squares(DoubleArrays.centred(z));
        double kurtosis = z.length * DoubleArrays.dot(squares, squares) / Math.pow(DoubleArrays.sum(squares), 2);
        // The tails are to blame only if kurtosis is two standard errors above the normal's.
        return Optional.of(kurtosis - 3 > 2 * Math.sqrt(24.0 / z.length) ? FAT_TAILS : SHAPE);
    }
}
