package org.quantail.numerics.sv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Likelihood;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;

/** A model whose log variance is a hidden autoregression, with or without leverage. */
public abstract class StochasticVolatilityModel implements VolatilityModel {
    private final boolean leveraged;
    private final Estimation estimation;

    /** Creates the model, with the parameter rho if it is {@code leveraged}. */
    protected StochasticVolatilityModel(boolean leveraged, Estimation estimation) {
        this.leveraged = leveraged;
        this.estimation = estimation;
    }

    @Override
    public final List<Option> options() {
        return Estimation.options();
    }

    @Override
    public final List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        parameters.add(Parameter.of(Dynamics.SCALE, 0.8, Range.above(0)).scaled(Scaling.LIKE_RETURN));
        parameters.add(Parameter.of(Dynamics.PHI, 0.97, Range.open(-1, 1)));
        parameters.add(Parameter.of(Dynamics.SIGMA, 0.2, Range.closed(0.001, 3)));
        if (leveraged) {
            parameters.add(Parameter.of(Dynamics.RHO, -0.4, Range.closed(-0.99, 0.99)));
        }
        return parameters;
    }

    /** A state that forgets quickly can stand in for fat tails, which is a second maximum on calm samples. */
    @Override
    public final List<Map<String, Double>> otherStarts() {
        return List.of(Map.of(Dynamics.PHI, 0.6, Dynamics.SIGMA, 0.6));
    }

    @Override
    public final VolatilityFilter filter(Values parameters, Sample residuals, Innovation innovation) {
        return new GridFilter(Dynamics.of(parameters, leveraged), residuals, innovation);
    }

    @Override
    public final Likelihood criterion(Values parameters, Sample residuals, Innovation innovation) {
        Dynamics dynamics = Dynamics.of(parameters, leveraged);
        double[] values = residuals.values();
        Optional<Observations> data =
                DensityTable.of(innovation).map(table -> Observations.of(dynamics, table, residuals));
        if (estimation.onGrid()) {
            return data.isPresent()
                    ? new GridLikelihood(data.get(), values, innovation, Precision.EXACT)
                    : filter(parameters, residuals, innovation);
        }
        Observations smooth = data.orElseThrow(() -> new InputException("EIS cannot use a distribution that rules out"
                + " some shocks, as this one does. Add :estimator=grid to the model, or choose another distribution."));
        return new EisLikelihood(
                smooth,
                estimation,
                () -> new GridLikelihood(smooth, values, innovation, Precision.ROUGH).logDensities());
    }

    @Override
    public final OptionalDouble persistence(Values parameters, Innovation innovation) {
        return OptionalDouble.of(parameters.get(Dynamics.PHI));
    }

    /** Returns the root of the mean of σ², with h at its stationary normal law. */
    @Override
    public final OptionalDouble longRunVolatility(Values parameters, Innovation innovation) {
        double level = parameters.get(Dynamics.SCALE) * levelPerScale(parameters);
        return Double.isFinite(level) ? OptionalDouble.of(level) : OptionalDouble.empty();
    }

    @Override
    public final OptionalDouble interceptFor(double target, Values parameters, Innovation innovation) {
        return OptionalDouble.of(target / levelPerScale(parameters));
    }

    private double levelPerScale(Values parameters) {
        return Math.exp(Dynamics.of(parameters, leveraged).stationaryVariance() / 4);
    }
}
