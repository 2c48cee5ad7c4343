package org.quantail.volatility.movingaverage;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Recursion;
import org.quantail.api.model.RecursiveVolatility;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.toolkit.variance.AverageRecursion;

/** σ² is the mean of the last N values of ε², with a floor. */
@Component
@PluginId("moving-average")
public final class MovingAverage implements RecursiveVolatility {
    private static final int QUARTER = 60;

    private final int window;

    /** Creates the model on 60 days. */
    public MovingAverage() {
        this(QUARTER);
    }

    private MovingAverage(int window) {
        this.window = window;
    }

    @Override
    public String summary() {
        return "The average of recent squared shocks";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("window", QUARTER, Range.atLeast(1), "how many past days"));
    }

    @Override
    public MovingAverage configure(Arguments arguments) {
        return new MovingAverage(arguments.integer("window"));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Recursion variance(Values parameters, Sample residuals, Innovation innovation) {
        return new AverageRecursion(window, window, residuals);
    }
}
