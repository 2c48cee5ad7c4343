package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.work.Workers;

/**
 * Euler's allocation of a book's risk at one level. Each position is bought and sold a little, and the book forecast anew,
 * so a marginal is the derivative of the very figure that is shown, whatever model and method made it.
 */
public record Attribution(Marginals valueAtRisk, Marginals expectedShortfall) {
    /** The volatility of each trial trade over the book's. Much less would be lost in the tolerance of an estimate. */
    private static final double STEP = 0.003;

    /** Returns none, for so many positions. */
    public static Attribution withheld(int positions, String reason) {
        return new Attribution(Marginals.withheld(positions, reason), Marginals.withheld(positions, reason));
    }

    /**
     * Allocates the risks of a book at each level of its job.
     *
     * @param job has one method, and forecasts the period after the last day
     * @param afterEachTrial is called from any thread, twice for each position
     */
    public static List<Attribution> of(
            Portfolio book, Job job, List<Risk> risks, Workers workers, Runnable afterEachTrial) {
        double[] weights = book.weights();
        if (book.size() == 1) {
            return risks.stream()
                    .map(risk -> new Attribution(
                            new Marginals(new double[] {risk.valueAtRisk() / weights[0]}, Optional.empty()),
                            new Marginals(new double[] {risk.expectedShortfall() / weights[0]}, Optional.empty())))
                    .toList();
        }
        double spread = Math.sqrt(StatUtils.variance(book.history()));
        double[] steps = Stream.of(book.returns())
                .mapToDouble(asset -> STEP * spread / Math.sqrt(StatUtils.variance(asset)))
                .toArray();
        TrialTrades trials = new TrialTrades(book, job, workers, afterEachTrial);
        List<List<Risk>> after;
        try {
            after = trials.forecast(steps);
        } catch (TrialTrades.Unavailable e) {
            return Collections.nCopies(risks.size(), withheld(book.size(), Objects.toString(e.getMessage())));
        }
        return IntStream.range(0, risks.size())
                .mapToObj(level -> new Attribution(
                        marginals(
                                weights,
                                steps,
                                risks.get(level).valueAtRisk(),
                                trial -> after.get(trial).get(level).valueAtRisk()),
                        marginals(
                                weights,
                                steps,
                                risks.get(level).expectedShortfall(),
                                trial -> after.get(trial).get(level).expectedShortfall())))
                .toList();
    }

    private static Marginals marginals(double[] weights, double[] steps, double figure, IntToDoubleFunction after) {
        double[] buying = new double[steps.length];
        double[] selling = new double[steps.length];
        Arrays.setAll(buying, i -> (after.applyAsDouble(2 * i) - figure) / steps[i]);
        Arrays.setAll(selling, i -> (figure - after.applyAsDouble(2 * i + 1)) / steps[i]);
        return Marginals.of(weights, figure, buying, selling);
    }
}
