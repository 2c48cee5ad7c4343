package org.quantail.volatility.homoskedastic;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchRecursion;
import org.quantail.toolkit.variance.RevertingModel;

/** σ² = omega. */
@Component(service = RecursiveVolatility.class)
@PluginId("homoskedastic")
public final class Homoskedastic extends RevertingModel {

    @Override
    public String summary() {
        return "A constant variance";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("omega", 1, Range.above(0)).scaled(Scaling.LIKE_VARIANCE));
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new GarchRecursion(
                parameters.get("omega"),
                new double[0],
                new double[0],
                residuals,
                (byOmega, byAlpha, byBeta, gradient) -> gradient.add("omega", byOmega));
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return 0;
    }
}
