package org.quantail.mean.zero;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;

/** μ<sub>t</sub> = 0. */
@Component
@PluginId("zero")
public final class ZeroMean implements MeanModel {
    @Override
    public String summary() {
        return "Returns have mean zero";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        return new Recursion() {
            @Override
            public void advance(double[] means, int from, int to) {
                Arrays.fill(means, from, to, 0);
            }

            @Override
            public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
                return true;
            }
        };
    }

    @Override
    public boolean isLinear() {
        return true;
    }
}
