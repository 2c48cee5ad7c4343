package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quantail.api.model.Law;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.FilteredModel;
import org.quantail.engine.optimise.Vectors;

/**
 * How a book's assets may move on the coming day.
 *
 * @param means each asset's forecast mean, where the model has one
 * @param betas each asset's covariance with the book, over the book's variance
 * @param returns a row for each past day, as the model would replay it
 */
public record Scenarios(double[] means, double[] betas, double[][] returns) {
    /** Returns the days from one on, as they were. */
    public static Scenarios historical(Portfolio book, int from) {
        return of(book, IntStream.range(from, book.days()).mapToObj(book::on).toArray(double[][]::new));
    }

    /** Returns the days from one on, each scaled by today's volatility of the book over that day's. */
    public static Scenarios filtered(Portfolio book, int from, ModelSpec spec, Values parameters) {
        int days = book.days() - from;
        FilteredModel model =
                new FilteredModel(spec, parameters, Sample.of(Arrays.copyOfRange(book.history(), from, book.days())));
        Law today = model.on(days).nextReturn();
        double[][] returns = new double[days][];
        double[] drifts = new double[days];
        for (int t = 0; t < days; t++) {
            Law then = model.on(t).nextReturn();
            double scale = Math.sqrt(today.variance() / then.variance());
            returns[t] = Vectors.times(scale, book.on(from + t));
            drifts[t] = today.mean() - scale * then.mean();
        }
        // Only the book has a mean, so the assets share it as they share its risk.
        Scenarios scaled = of(book, returns);
        Arrays.setAll(returns, t -> Vectors.plus(returns[t], drifts[t], scaled.betas()));
        return new Scenarios(scaled.means(), scaled.betas(), returns);
    }

    private static Scenarios of(Portfolio book, double[][] returns) {
        double[] profits = profits(book.weights(), returns);
        double mean = Arrays.stream(profits).average().orElseThrow();
        double[] covariances = new double[book.size()];
        for (int t = 0; t < returns.length; t++) {
            covariances = Vectors.plus(covariances, profits[t] - mean, returns[t]);
        }
        return new Scenarios(
                new double[book.size()],
                Vectors.times(1 / Vectors.dot(book.weights(), covariances), covariances),
                returns);
    }

    /** Returns the scenarios of the assets at some places, which may repeat. */
    Scenarios of(int[] places) {
        UnaryOperator<double[]> pick =
                row -> Arrays.stream(places).mapToDouble(place -> row[place]).toArray();
        return new Scenarios(
                pick.apply(means),
                pick.apply(betas),
                Arrays.stream(returns).map(pick).toArray(double[][]::new));
    }

    static double[] profits(double[] weights, double[][] returns) {
        return Arrays.stream(returns)
                .mapToDouble(row -> Vectors.dot(weights, row))
                .toArray();
    }
}
