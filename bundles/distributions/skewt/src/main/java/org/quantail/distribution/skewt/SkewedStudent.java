package org.quantail.distribution.skewt;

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

/**
 * Student's t stretched by xi above its mode and by 1/xi below, then standardised (Fernández and Steel 1998; Lambert
 * and Laurent 2001). 2.1 ≤ nu ≤ 500 and 0.1 ≤ xi ≤ 10; xi below 1 leans left.
 */
@Component
@PluginId("skewt")
public final class SkewedStudent implements Distribution {
    @Override
    public String summary() {
        return "Skewed Student's t: fat tails of different weight";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("nu", 8, Range.closed(2.1, 500)).searchedAsReciprocal(),
                Parameter.of("xi", 1, Range.closed(0.1, 10)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        double nu = parameters.get("nu");
        Innovation symmetric = Innovations.studentT(nu);
        // E|z| = Γ((ν−1)/2)·√(ν−2) / (√π·Γ(ν/2))
        double meanAbsolute = -2 * symmetric.partialMean(0);
        double slope = meanAbsolute * (Digamma.value((nu - 1) / 2) - Digamma.value(nu / 2) + 1 / (nu - 2)) / 2;
        return Innovations.skewed(symmetric, parameters.get("xi"), Map.of("nu", slope));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal", "t");
    }
}
