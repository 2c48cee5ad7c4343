package org.quantail.distribution.sged;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.numerics.GeneralisedErrorLaw;
import org.quantail.numerics.Innovations;

/**
 * f(y) ∝ g(y·xi) below 0 and g(y/xi) above, then standardised, where g is the generalised error density (Fernández and
 * Steel 1998). 0.25 ≤ nu ≤ 50 and 0.1 ≤ xi ≤ 10; xi below 1 leans left.
 */
@Component
@PluginId("sged")
public final class SkewedGeneralisedError implements Distribution {
    @Override
    public String summary() {
        return "Skewed generalised error: tails of different weight";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(GeneralisedErrorLaw.shape(), Innovations.skew());
    }

    @Override
    public Innovation innovation(Values parameters) {
        GeneralisedErrorLaw symmetric = new GeneralisedErrorLaw(parameters.get("nu"));
        return Innovations.skewed(symmetric, parameters.get("xi"), Map.of("nu", symmetric.meanAbsoluteSlope()));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal", "ged");
    }
}
