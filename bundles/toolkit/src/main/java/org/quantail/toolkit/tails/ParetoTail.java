package org.quantail.toolkit.tails;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantail.api.risk.Detail;

/** The losses above a threshold, and the generalised Pareto law of their excesses. */
final class ParetoTail {
    private final double threshold;
    private final double[] excesses;
    private final GeneralisedPareto law;

    /** Fits the first {@code count} of some losses, which are worst first and above the threshold. */
    ParetoTail(double[] worst, int count, double threshold) {
        this.threshold = threshold;
        this.excesses = new double[count];
        Arrays.setAll(excesses, i -> worst[i] - threshold);
        this.law = GeneralisedPareto.fit(excesses);
    }

    double threshold() {
        return threshold;
    }

    int exceedances() {
        return excesses.length;
    }

    GeneralisedPareto law() {
        return law;
    }

    boolean hasMean() {
        return law.shape() < 1;
    }

    double andersonDarling() {
        return law.andersonDarling(excesses);
    }

    /** Returns the fit. The standard errors hold only for independent losses. */
    List<Detail> details(boolean independent) {
        Optional<double[]> errors = independent ? law.standardErrors(excesses) : Optional.empty();
        return List.of(
                Detail.of("threshold", threshold),
                Detail.of("exceedances", excesses.length),
                new Detail(
                        "shape",
                        law.shape(),
                        errors.stream().mapToDouble(se -> se[0]).findFirst()),
                new Detail(
                        "scale",
                        law.scale(),
                        errors.stream().mapToDouble(se -> se[1]).findFirst()));
    }
}
