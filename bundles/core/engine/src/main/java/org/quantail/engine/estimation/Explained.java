package org.quantail.engine.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.model.Estimable;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.compose.Extension;

/** A fit's sample for diagnostics. Several diagnostics may read it at once. */
final class Explained implements FittedSample {
    private final Evaluation evaluation;
    private final ModelSpec spec;
    private final Sample residuals;
    private final VolatilityFilter filter;
    private final Covariance covariance;
    private double @Nullable [] standardised;
    private double @Nullable [] pit;

    Explained(Evaluation evaluation, VolatilityFilter filter, Covariance covariance) {
        this.evaluation = evaluation;
        this.spec = evaluation.spec();
        this.residuals = evaluation.residuals();
        this.filter = filter;
        this.covariance = covariance;
    }

    @Override
    public synchronized double[] residuals() {
        double[] centred = new double[residuals.size()];
        Arrays.setAll(centred, t -> residuals.values()[t] - filter.predict(t).mean());
        return centred;
    }

    @Override
    public synchronized double[] standardised() {
        if (standardised == null) {
            standardised = evaluation.standardised(filter, residuals.size());
        }
        return standardised.clone();
    }

    @Override
    public synchronized double[] pit() {
        if (pit == null) {
            pit = IntStream.range(0, residuals.size())
                    .mapToDouble(t -> filter.predict(t).cdf(residuals.values()[t]))
                    .toArray();
        }
        return pit.clone();
    }

    @Override
    public int meanDynamics() {
        return unitless(spec.mean());
    }

    @Override
    public int volatilityDynamics() {
        return unitless(spec.volatility());
    }

    private int unitless(Estimable part) {
        return (int) Extension.plugin(part).parameters().stream()
                .filter(parameter ->
                        spec.estimates(parameter) && parameter.scaling().equals(Scaling.NONE))
                .count();
    }

    @Override
    public int estimatedParameters() {
        return spec.estimatedCount();
    }

    @Override
    public double[][] scores() {
        return copy(covariance.scores());
    }

    @Override
    public double[][] logVarianceSlopes() {
        return copy(covariance.logVarianceSlopes());
    }

    @Override
    public double[][] information() {
        return copy(covariance.information());
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
