package org.quantail.commands.risk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.VolatilityModel;
import org.quantail.catalog.Resolved;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.estimation.ModelSpec;

/** A mean, a volatility model and a distribution as the user named them, with the parameters that are fixed, or were saved. */
record Model(
        Resolved<MeanModel> mean,
        Resolved<VolatilityModel> volatility,
        Resolved<Distribution> distribution,
        ModelSpec spec,
        @Nullable Estimate saved) {
    Model(
            Resolved<MeanModel> mean,
            Resolved<VolatilityModel> volatility,
            Resolved<Distribution> distribution,
            ModelSpec spec) {
        this(mean, volatility, distribution, spec, null);
    }

    /** Equal for models that were named alike, and so can share their fits. */
    List<String> key() {
        return List.of(mean.label(), volatility.label(), distribution.label());
    }
}
