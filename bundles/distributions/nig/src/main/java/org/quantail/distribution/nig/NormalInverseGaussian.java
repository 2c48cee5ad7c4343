package org.quantail.distribution.nig;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/**
 * f(z) = αδ·K₁(αq)/(πq) · exp(shape + β(z − μ)), with q² = δ² + (z − μ)² (Barndorff-Nielsen 1997).
 *
 * <p>shape = δ√(α² − β²) and skew = β/α; δ and μ give mean 0 and variance 1. 0.01 ≤ shape ≤ 500 and |skew| ≤ 0.99; a
 * large shape is near normal, and skew below 0 leans left.
 */
@Component
@PluginId("nig")
public final class NormalInverseGaussian implements Distribution {
    @Override
    public String summary() {
        return "Normal inverse Gaussian: skewed tails that decay exponentially";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("shape", 2, Range.closed(0.01, 500)).searchedAsReciprocal(),
                Parameter.of("skew", 0, Range.closed(-0.99, 0.99)));
    }

    @Override
    public Innovation innovation(Values parameters) {
        return new NigLaw(parameters.get("shape"), parameters.get("skew"));
    }
}
