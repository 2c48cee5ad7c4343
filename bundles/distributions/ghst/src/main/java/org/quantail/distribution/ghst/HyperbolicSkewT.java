package org.quantail.distribution.ghst;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/**
 * f(y) ∝ e<sup>skew·y</sup>·K<sub>v</sub>(|skew|·q)/q<sup>v</sup>, with v = (nu + 1)/2 and q = √(1 + y²), then standardised
 * (Aas and Haff 2006).
 *
 * <p>4.1 ≤ nu ≤ 500 and |skew| ≤ 50. Below 0, skew gives the left tail the power nu/2, and makes the right one exponential. At 0
 * it is Student's t.
 */
@Component
@PluginId("ghst")
public final class HyperbolicSkewT implements Distribution {
    @Override
    public String summary() {
        return "Generalised hyperbolic skew t: one tail is a power, and the other exponential";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("nu", 8, Range.closed(4.1, 500)).searchedAsReciprocal(),
                Parameter.of("skew", 0, Range.closed(-50, 50)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        return new GhstLaw(parameters.get("nu"), parameters.get("skew"));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal", "t");
    }
}
