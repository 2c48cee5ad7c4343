package org.quantail.volatility.har;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.ModelInput;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.math.DoubleArrays;
import org.quantail.toolkit.math.Elementary;

/** σ² = scale·exp(the regression's fitted value). */
final class HarRecursion implements Recursion {
    private final Values parameters;
    private final double scale;
    private final Sample residuals;
    private final Cascade cascade;

    HarRecursion(Values parameters, Sample residuals) {
        this.parameters = parameters;
        this.scale = parameters.get("scale");
        this.residuals = residuals;
        this.cascade = new Cascade(parameters, OptionalDouble.of(scale), residuals);
    }

    @Override
    public void advance(double[] variances, int from, int to) {
        cascade.advance(from, to);
        for (int t = from; t < to; t++) {
            variances[t] = scale * Elementary.exp(cascade.fitted(t));
        }
    }

    @Override
    public IntConsumer inputSampler(double[] variances, RandomGenerator random) {
        double[] measures = residuals.input(ModelInput.MEASURE);
        double sigmaU = parameters.get("sigma_u");
        DoubleSupplier normal = Innovations.normal().sampler(random);
        return day -> measures[day] = Elementary.exp(cascade.fitted(day) + sigmaU * normal.getAsDouble());
    }

    /** The likelihood is never maximised in the regression's parameters, so they need no derivatives. */
    @Override
    public boolean differentiate(double[] variances, double[] slopes, double[] byResidual, Gradient gradient) {
        for (int t = 0; t < slopes.length; t++) {
            slopes[t] *= variances[t];
        }
        double byLogScale = DoubleArrays.sum(slopes);
        gradient.add("scale", (byLogScale + cascade.backwards(slopes, byResidual)) / scale);
        return true;
    }
}
