package org.quantail.engine.estimation;

import java.util.Arrays;
import org.quantail.api.model.Estimable;
import org.quantail.api.diagnostic.FittedSample;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.VolatilityFilter;


/** A fit's sample for diagnostics. Several diagnostics may read it at once. */
final class Explained implements FittedSample {
    private final ModelSpec spec;
    private final Sample residuals;
    private final VolatilityFilter filter;
    private final Covariance covariance;
private double @Nullable [] pit;

    Explained(ModelSpec spec, Sample residuals, VolatilityFilter filter, Covariance covariance) {
        this.spec = spec;
        this.residuals = residuals;
        this.filter = filter;
        this.covariance = covariance;
    }

    @Override
    public double[] residuals() {
        return residuals.values().clone();
    }

    @Override
    public synchronized double[] standardised() {
        return IntStream.range(0, residuals.size()).mapToDouble(t -> residuals.values()[t] / Math.sqrt(filter.predict(t).variance())).toArray();
    }

    @Override
    public synchronized double[] pit() {
        if (pit == null) {
            pit = IntStream.range(0, residuals.size()).mapToDouble(t -> filter.predict(t).cdf(residuals.values()[t])).toArray();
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
        return (int) part.parameters().stream().filter(parameter -> spec.estimates(parameter) && parameter.scaling().equals(Scaling.NONE)).count();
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
        return covariance.logVarianceSlopes();
    }

    @Override
    public double[][] information() {
        return copy(covariance.information());
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
