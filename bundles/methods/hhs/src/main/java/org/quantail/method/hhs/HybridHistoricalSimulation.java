package org.quantail.method.hhs;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.methods.ResidualMethod;
import org.quantail.toolkit.methods.ShockLaw;
import org.quantail.toolkit.tails.EmpiricalForecast;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * A bootstrap of z, scaled by the forecast σ and passed through the mean equation (Žiković 2007). A kernel may smooth
 * the draws.
 */
@Component(service = VarMethod.class)
@PluginId("hhs")
public final class HybridHistoricalSimulation extends ResidualMethod {
    private static final int THREE_YEARS = 750;
    private static final List<Option> OPTIONS = withScaling(
            pathsOption(20_000, "bootstrap draws"), Option.flag("smooth", "add a normal kernel to each draw"));

    private final boolean smooth;

    /** Creates the method with its defaults. */
    public HybridHistoricalSimulation() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private HybridHistoricalSimulation(Arguments arguments) {
        super(OPTIONS, arguments);
        this.smooth = arguments.flag("smooth");
    }

    @Override
    public String summary() {
        return "Hybrid historical simulation: a bootstrap of the model's residuals, on three years or more";
    }

    @Override
    public HybridHistoricalSimulation configure(Arguments arguments) {
        return new HybridHistoricalSimulation(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return THREE_YEARS;
    }

    @Override
    protected ShockLaw estimate(double[] z, History history) {
        WindowChecks.check(history, z.length, 1, WindowChecks.TOO_LOW);
        EmpiricalForecast residuals = EmpiricalForecast.of(z);
        Function<RandomGenerator, DoubleSupplier> draws =
                smooth ? random -> smoothed(residuals, z.length, random) : residuals::sampler;
        return new ShockLaw(draw(history, draws.apply(history.random())), draws);
    }

    /** Adds a kernel of Silverman's width, and shrinks towards the mean to take out the variance that it adds. */
    private static DoubleSupplier smoothed(EmpiricalForecast residuals, int count, RandomGenerator random) {
        double sigma = residuals.sigma().orElseThrow();
        double quartiles = residuals.risk(Side.LONG, 0.25).valueAtRisk()
                + residuals.risk(Side.SHORT, 0.25).valueAtRisk();
        double bandwidth = 0.9 * Math.min(sigma, quartiles / 1.34) * Math.pow(count, -0.2);
        double mean = residuals.mean().orElseThrow();
        double shrinkage = 1 / Math.hypot(1, bandwidth / sigma);
        DoubleSupplier draws = residuals.sampler(random);
        DoubleSupplier noise = Innovations.normal().sampler(random);
        return () -> mean + shrinkage * (draws.getAsDouble() - mean + bandwidth * noise.getAsDouble());
    }
}
