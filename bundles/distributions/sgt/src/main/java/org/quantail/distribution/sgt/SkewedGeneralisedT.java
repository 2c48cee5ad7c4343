package org.quantail.distribution.sgt;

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
 * f(y) ∝ (1 + (|y|/(1 + skew·sgn y))<sup>shape</sup>)<sup>−(nu + 1)/shape</sup>, then standardised (Theodossiou 1998).
 *
 * <p>2.1 ≤ nu ≤ 500 sets the tails, 0.25 ≤ shape ≤ 50 the peak, and |skew| ≤ 0.99 leans left below 0. At shape 2 it is the
 * skewed t, and it tends to the skewed generalised error law as nu grows.
 */
@Component
@PluginId("sgt")
public final class SkewedGeneralisedT implements Distribution {
    @Override
    public String summary() {
        return "Skewed generalised t: the peak, the tails and the skew each have a parameter";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("nu", 8, Range.closed(2.1, 500)).searchedAsReciprocal(),
                Parameter.of("shape", 2, Range.closed(0.25, 50)).searchedAsReciprocal(),
                Parameter.of("skew", 0, Range.closed(-0.99, 0.99)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        GeneralisedT symmetric = new GeneralisedT(parameters.get("nu"), parameters.get("shape"));
        return Innovations.stretched(symmetric, parameters.get("skew"), symmetric.meanAbsoluteSlopes());
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal", "t", "skewt", "ged", "sged");
    }

    @Override
    public boolean hasCusps(Values parameters) {
        return parameters.get("shape") < 1;
    }
}
