package org.quantail.diagnostic.dependence;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.Option;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.backtest.TestResult;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.api.diagnostic.FittedSample;
import org.quantail.api.diagnostic.Misfit;
import org.quantail.toolkit.math.DoubleArrays;

/** Whether runs of days are close as often as independent days would be (Brock, Dechert, Scheinkman and LeBaron 1996). */
@Component
@PluginId("bds")
public final class Bds implements Diagnostic {
    private static final int DIMENSION = 2;
    private static final double DISTANCE = 1;
    private static final int FEWEST_DAYS = 200;

    private final int dimension;
    private final double distance;

    /** Creates the test with its defaults. */
    public Bds() {
        this(DIMENSION, DISTANCE);
    }

    private Bds(int dimension, double distance) {
        this.dimension = dimension;
        this.distance = distance;
    }

    @Override
    public String summary() {
        return "Days are not independent and alike (BDS)";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.integer("dimension", DIMENSION, Range.closed(2, 10), "how many days in a run"),
                Option.decimal("distance", DISTANCE, Range.above(0), "what counts as close, in standard deviations"));
    }

    @Override
    public Bds configure(Arguments arguments) {
        return new Bds(arguments.integer("dimension"), arguments.decimal("distance"));
    }

    @Override
    public Optional<TestResult> ofReturns(double[] returns) {
        return Optional.of(test(returns));
    }

    @Override
    public Optional<TestResult> ofFit(FittedSample fit) {
        return Optional.of(test(fit.standardised()));
    }

    private TestResult test(double[] values) {
        int n = values.length;
        if (n < FEWEST_DAYS) {
            return Results.tooShort(FEWEST_DAYS, n);
        }
        double[] x = DoubleArrays.centred(values);
        if (!DoubleArrays.varies(x, values)) {
            return Results.constant();
        }
        Neighbours neighbours = new Neighbours(values, distance * Math.sqrt(DoubleArrays.dot(x, x) / (n - 1)));
        double pairs = neighbours.pairShare(0);
        double triples = neighbours.tripleShare();
        int runs = n - dimension + 1;
        // The normal limit needs some days to have more neighbours than others, by more than the noise in the counts.
        double spread = triples - pairs * pairs;
        if (!(spread > pairs * (1 - pairs) / n) || Math.pow(pairs, dimension) * runs < 1) {
            return TestResult.unavailable("too few or too many days are close at this distance and dimension");
        }
        double excess = neighbours.runShare(dimension) - Math.pow(neighbours.pairShare(dimension - 1), dimension);
        double statistic = excess * Math.sqrt(runs / variance(pairs, triples));
        return TestResult.of(statistic, 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(statistic)));
    }

    /**
     * Returns 4[K^m + 2ΣK^(m−j)C^2j + (m − 1)²C^2m − m²KC^(2m−2)]. It is expanded in powers of K − C², since the
     * constant and linear terms cancel and would take the digits with them.
     */
    private double variance(double pairs, double triples) {
        double ratio = triples / (pairs * pairs) - 1;
        double sum = 0;
        for (int power = 2; power <= dimension; power++) {
            double term = power * ratio;
            for (int i = 2; i <= power; i++) {
                term *= ratio * (power - i + 1) / i;
                sum += (power == dimension ? 1 : 2) * term;
            }
        }
        return 4 * Math.pow(pairs, 2 * dimension) * sum;
    }

    @Override
    public Optional<Misfit> looksFor(FittedSample fit) {
        return Optional.of(Misfit.general("some dependence between days"));
    }
}
