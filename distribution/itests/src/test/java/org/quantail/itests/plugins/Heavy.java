package org.quantail.itests.plugins;

import java.util.List;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;

/** A density whose integral is 1.25. */
public final class Heavy implements Distribution, Innovation {
    @Override
    public String summary() {
        return "Too heavy";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Innovation innovation(Values parameters) {
        return this;
    }

    @Override
    public double logDensity(double z) {
        return Math.log(1.25) - (z * z + Math.log(2 * Math.PI)) / 2;
    }

    @Override
    public double cdf(double x) {
        return 0.5;
    }

    @Override
    public double quantile(double p) {
        return 0;
    }

    @Override
    public double partialMean(double x) {
        return 0;
    }
}
