package org.quantail.distribution.ged;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;

/**
 * f(z) ∝ exp(−|z/a|^nu), with a set for variance 1 (Nelson 1991). 0.25 ≤ nu ≤ 50; 1 is Laplace and 2 is normal.
 */
@Component
@PluginId("ged")
public final class GeneralisedError implements Distribution {
    @Override
    public String summary() {
        return "Generalised error: tails fatter or thinner than normal";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("nu", 1.5, Range.closed(0.25, 50)).searchedAsReciprocal());
    }

    @Override
    public Innovation innovation(Values parameters) {
        return Innovations.generalisedError(parameters.get("nu"));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal");
    }

    @Override
    public boolean hasCusps(Values parameters) {
        return parameters.get("nu") < 1;
    }
}
