package org.quantail.distribution.jsu;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/**
 * y = sinh((x + skew)/shape) for a normal x, then standardised (Johnson 1949). 0.5 ≤ shape ≤ 100 and −10 ≤ skew ≤ 10; a
 * large shape is near normal, and skew below 0 leans left.
 */
@Component
@PluginId("jsu")
public final class JohnsonSu implements Distribution {
    @Override
    public String summary() {
        return "Johnson's SU: a normal bent into fat, skewed tails";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("shape", 2, Range.closed(0.5, 100)).searchedAsReciprocal(),
                Parameter.of("skew", 0, Range.closed(-10, 10)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        return new JohnsonSuLaw(parameters.get("shape"), parameters.get("skew"));
    }
}
