package org.quantail.engine.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.quantail.api.model.Law;
import org.quantail.api.model.Sample;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.engine.work.Workers;

/** Curves that picture a fitted model. They ask only for its predictive laws, so every model has them. */
public final class Curves {
    private static final int IMPACT_STEPS = 16;
    private static final double LARGEST_SURPRISE = 4;
    private static final int DENSITY_STEPS = 80;
    private static final double DENSITY_REACH = 8;
    private static final int DENSITY_DAYS = 8;

    private final Evaluation evaluation;
    private final VolatilityFilter filter;
    private final double[] volatilities;

    /** Points, in order of x. */
    public record Curve(double[] x, double[] y) {}

    /** Applies the volatility model. */
    public Curves(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.filter = evaluation.filter();
        this.volatilities = IntStream.range(0, evaluation.residuals().size())
                .mapToDouble(day -> Math.sqrt(filter.predict(day).variance()))
                .toArray();
    }

    /** Returns each day's volatility, given the days before it. */
    public double[] volatilities() {
        return volatilities.clone();
    }

    /** Returns each residual, less the mean of its law and over its volatility. */
    public double[] standardised() {
        return evaluation.standardised(filter, volatilities.length);
    }

    /**
     * Returns the next day's volatility against a day's residual. The day is the one
     * of median volatility, with its real past: a model with long memory or a hidden state has no other to start from.
     */
    public Curve newsImpact() {
        int day = IntStream.range(0, volatilities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> volatilities[t]))
                .toList()
                .get(volatilities.length / 2);
        double[] surprises = around(LARGEST_SURPRISE * volatilities[day], IMPACT_STEPS);
        return new Curve(
                surprises, Arrays.stream(surprises).map(x -> after(day, x)).toArray());
    }

    private double after(int day, double surprise) {
        Workers.heartbeat();
        Sample residuals =
                evaluation.residuals().withRoom(evaluation.residuals().size(), 0);
        residuals.values()[day] = surprise;
        // The day's real inputs belong to its real residual. Without them the model expects those of this one.
        residuals.inputs().forEach(input -> residuals.input(input)[day] = Double.NaN);
        Evaluation changed = new Evaluation(
                evaluation.spec(),
                evaluation.values(),
                evaluation.mean(),
                evaluation.means(),
                residuals,
                evaluation.innovation());
        return Math.sqrt(changed.filter().predict(day + 1).variance());
    }

    /** Returns the density of a standardised residual. Its shape may change by the day, so several days are averaged. */
    public Curve density() {
        List<Law> laws = IntStream.rangeClosed(1, DENSITY_DAYS)
                .mapToObj(i -> filter.predict(i * (volatilities.length - 1) / DENSITY_DAYS))
                .toList();
        double[] z = around(DENSITY_REACH, DENSITY_STEPS);
        return new Curve(z, Arrays.stream(z).map(at -> density(laws, at)).toArray());
    }

    private static double density(List<Law> laws, double z) {
        Workers.heartbeat();
        double half = DENSITY_REACH / DENSITY_STEPS / 2;
        double mass = 0;
        for (Law law : laws) {
            double sigma = Math.sqrt(law.variance());
            mass += law.cdf(law.mean() + sigma * (z + half)) - law.cdf(law.mean() + sigma * (z - half));
        }
        return mass / laws.size() / (2 * half);
    }

    private static double[] around(double reach, int steps) {
        return IntStream.rangeClosed(-steps, steps)
                .mapToDouble(i -> reach * i / steps)
                .toArray();
    }
}
