package org.quantail.diagnostic.distribution;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;

/**
 * Pearson's χ² on equal cells of the probability transform, as adjusted by Palm and Vlaar (1997).
 *
 * <p>With k estimates the law lies between χ²(cells − 1 − k) and χ²(cells − 1), and both bounds are reported. Estimates of
 * location, scale and shape each flatten the histogram by nearly a whole degree of freedom. Those of dynamics hardly do.
 */
@Component
@PluginId("pearson")
public final class Pearson implements Diagnostic {
    private static final int CELLS = 60;
    private static final int FEWEST_PER_CELL = 5;

    private final int cells;

    /** Creates the test with its defaults. */
    public Pearson() {
        this(CELLS);
    }

    private Pearson(int cells) {
        this.cells = cells;
    }

    @Override
    public String summary() {
        return "The model's distribution has the wrong shape";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.integer("cells", CELLS, Range.closed(2, 10_000), "how many equally likely cells"));
    }

    @Override
    public Pearson configure(Arguments arguments) {
        return new Pearson(arguments.integer("cells"));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit));
    }

    private TestResult test(FittedSample fit) {
        double[] pit = fit.pit();
        if (pit.length < FEWEST_PER_CELL * cells) {
            return TestResult.unavailable(
                    cells + " cells need " + FEWEST_PER_CELL * cells + " days, and there are " + pit.length);
        }
        int fewestDegrees = cells - 1 - fit.estimatedParameters();
        if (fewestDegrees < 1) {
            return TestResult.unavailable("this model needs at least " + (fit.estimatedParameters() + 2) + " cells");
        }
        int[] counts = new int[cells];
        for (double probability : pit) {
            if (!Double.isFinite(probability)) {
                return TestResult.unavailable("the model gives no probability for some day");
            }
            counts[Math.min(cells - 1, (int) (probability * cells))]++;
        }
        double expected = (double) pit.length / cells;
        double statistic = 0;
        for (int count : counts) {
            statistic += (count - expected) * (count - expected) / expected;
        }
        int degrees = fewestDegrees + fit.meanDynamics() + fit.volatilityDynamics();
        return TestResult.of(statistic, tail(statistic, degrees))
                .with("df", degrees)
                .with("p_lower", tail(statistic, fewestDegrees))
                .with("p_upper", tail(statistic, cells - 1));
    }

    private static double tail(double statistic, int degrees) {
        return ChiSquaredDistribution.of(degrees).survivalProbability(statistic);
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfits.SHAPE);
    }
}
