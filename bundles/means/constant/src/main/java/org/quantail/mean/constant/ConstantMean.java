package org.quantail.mean.constant;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Gradient;
import org.quantail.api.model.MeanModel;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Scaling;
import org.quantail.api.model.Values;
import org.quantail.toolkit.math.DoubleArrays;

/** μ<sub>t</sub> = mu. */
@Component
@PluginId("constant")
public final class ConstantMean implements MeanModel {
    @Override
    public String summary() {
        return "Returns have a constant mean";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("mu", 0, Range.ANY).scaled(Scaling.LIKE_RETURN));
    }

    @Override
    public Recursion mean(Values parameters, Sample returns) {
        double mu = parameters.get("mu");
        return new Recursion() {
            @Override
            public void advance(double[] means, int from, int to) {
                Arrays.fill(means, from, to, mu);
            }

            @Override
            public boolean differentiate(double[] means, double[] byMean, double[] byReturn, Gradient gradient) {
                gradient.add("mu", DoubleArrays.sum(byMean, byMean.length));
                return true;
            }
        };
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public Set<String> nests() {
        return Set.of("zero");
    }
}
