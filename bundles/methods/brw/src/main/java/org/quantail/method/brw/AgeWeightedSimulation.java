package org.quantail.method.brw;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.risk.Forecaster;
import org.quantail.api.risk.History;
import org.quantail.api.risk.VarMethod;
import org.quantail.toolkit.methods.WindowMethod;
import org.quantail.toolkit.tails.PeriodReturns;
import org.quantail.toolkit.tails.WindowChecks;

/**
 * Historical simulation in which a return that is k days old has a weight in proportion to lambda^k (Boudoukh,
 * Richardson and Whitelaw 1998).
 */
@Component(service = VarMethod.class)
@PluginId("brw")
public final class AgeWeightedSimulation extends WindowMethod {
    private static final List<Option> OPTIONS = withScaling(
            Option.decimal(
                    "lambda", 0.99, new Range(0.5, true, 1, true), "the weight of a day against the day after it"),
            windowOption());

    private final double lambda;

    /** Creates the method with its defaults. */
    public AgeWeightedSimulation() {
        this(Arguments.parse(OPTIONS, ""));
    }

    private AgeWeightedSimulation(Arguments arguments) {
        super(OPTIONS, arguments);
        this.lambda = arguments.decimal("lambda");
    }

    @Override
    public String summary() {
        return "Age-weighted historical simulation: recent returns count for more";
    }

    @Override
    public AgeWeightedSimulation configure(Arguments arguments) {
        return new AgeWeightedSimulation(arguments);
    }

    @Override
    protected Forecaster fit(History history, int days) {
        double[] weights = weights();
        WindowChecks.check(history, minimumReturns(days), days, WindowChecks.TOO_LOW);
        double effective = 1 / StatUtils.sumSq(weights);
        for (double alpha : history.alphas()) {
            // With equal weights, the check above has said it all.
            if (effective + 1e-6 < WindowChecks.needed(alpha) && window() >= WindowChecks.needed(alpha)) {
                history.warn("the weights are worth only " + (int) effective + " equal returns, too few for alpha "
                        + WindowChecks.plain(alpha) + ", so " + WindowChecks.TOO_LOW + ". Raise lambda.");
            }
        }
        double correction = PeriodReturns.overlapCorrection(weights, days);
        return today -> new WeightedForecast(sums(today, days), weights, correction);
    }

    /** Returns weights that sum to 1, oldest first. */
    private double[] weights() {
        double[] weights = new double[window()];
        double weight = 1;
        for (int i = weights.length - 1; i >= 0; i--) {
            weights[i] = weight;
            weight *= lambda;
        }
        double total = StatUtils.sum(weights);
        Arrays.setAll(weights, i -> weights[i] / total);
        return weights;
    }
}
