package org.quantail.distribution.sged;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.gamma.Digamma;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;
import org.quantail.toolkit.laws.PartialMoments;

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
        return List.of(
                Parameter.of("nu", 1.5, Range.closed(0.25, 50)).searchedAsReciprocal(),
                Parameter.of("xi", 1, Range.closed(0.1, 10)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        double nu = parameters.get("nu");
        Innovation symmetric = Innovations.generalisedError(nu);
        // E|z| = a·Γ(2/ν)/Γ(1/ν), with a² = Γ(1/ν)/Γ(3/ν)
        double byLogScale = (3 * Digamma.value(3 / nu) - Digamma.value(1 / nu)) / (2 * nu * nu);
        double slope = PartialMoments.meanAbsolute(symmetric)
                * (byLogScale + (Digamma.value(1 / nu) - 2 * Digamma.value(2 / nu)) / (nu * nu));
        return Innovations.skewed(symmetric, parameters.get("xi"), Map.of("nu", slope));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal", "ged");
    }
}
