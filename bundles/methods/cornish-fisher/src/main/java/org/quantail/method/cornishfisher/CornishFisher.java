package org.quantail.method.cornishfisher;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.ResidualMethod;
import org.quantail.toolkit.methods.ShockLaw;
import org.quantail.toolkit.tails.WindowChecks;

/** VaR is μ + σ·(a normal quantile, corrected for the skewness and kurtosis of z by an {@link Expansion}). */
@Component(service = VarMethod.class)
@PluginId("cornish-fisher")
public final class CornishFisher extends ResidualMethod {
    private static final int FEWEST_RETURNS = 30;
    private static final List<Option> OPTIONS = withScaling(pathsOption());

    /** Creates the method with its defaults. */
    public CornishFisher() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private CornishFisher(Arguments arguments) {
        super(OPTIONS, arguments);
    }

    @Override
    public String summary() {
        return "Cornish-Fisher: the model's volatility, with a normal tail corrected for skewness and kurtosis";
    }

    @Override
    public CornishFisher configure(Arguments arguments) {
        return new CornishFisher(arguments);
    }

    @Override
    protected int minimumReturns(int days) {
        return FEWEST_RETURNS;
    }

    @Override
    protected ShockLaw estimate(double[] z, History history) {
        WindowChecks.check(history, z.length, 1, WindowChecks.EXTRAPOLATED);
        Expansion law = Expansion.of(z);
        if (!law.isMonotone()) {
            history.warn(
                    "the expansion is not monotone at the skewness and kurtosis of some window's residuals, so its"
                            + " quantiles were put in order. VaR and ES may be far off: compare with a method that fits the tail.");
        }
        return new ShockLaw(law, law::sampler);
    }
}
