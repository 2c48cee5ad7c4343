package org.quantail.volatility.cgarch;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Constraint;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.GarchParameters;
import org.quantail.toolkit.variance.RevertingModel;

/** σ² = q + alpha1·(ε² − q) + beta1·(σ² − q), around a long-run component q = omega + rho·q + phi·(ε² − σ²). All on the right but the first q is of the day before (Engle and Lee 1999). */
@Component(service = RecursiveVolatility.class)
@PluginId("cgarch")
public final class ComponentGarch extends RevertingModel {

    @Override
    public String summary() {
        return "Component GARCH: a slow level, and quick swings around it";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("omega", 0.01, Range.above(0)).scaled(Scaling.LIKE_VARIANCE),
                Parameter.of("alpha1", 0.06, Range.closed(0, 1)),
                Parameter.of("beta1", 0.8, Range.closed(0, 1)),
                Parameter.of("rho", 0.99, Range.closed(0, 1)),
                Parameter.of("phi", 0.04, Range.closed(0, 1)));
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(
                new Constraint(
                        "the short-run component fades first: alpha1 + beta1 is at most rho",
                        values -> values.get("rho") - GarchParameters.sum(values, 1, 1)),
                new Constraint(
                        "the variance stays positive: phi is at most beta1",
                        values -> values.get("beta1") - values.get("phi")));
    }

    @Override
    public List<Map<String, Double>> otherStarts() {
        return List.of(
                Map.of("omega", 0.02, "alpha1", 0.1, "beta1", 0.2, "rho", 0.98, "phi", 0.05),
                Map.of("omega", 0.002, "alpha1", 0.07, "beta1", 0.89, "rho", 0.998, "phi", 0.01));
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new ComponentRecursion(parameters, residuals);
    }

    @Override
    protected double carried(Values parameters, Innovation innovation) {
        return parameters.get("rho");
    }
}
