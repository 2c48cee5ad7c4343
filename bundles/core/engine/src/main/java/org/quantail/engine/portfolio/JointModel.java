package org.quantail.engine.portfolio;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.ModelRun;
import org.quantail.engine.forecast.Refit;

/**
 * A univariate model for each asset of a book, and a model of their correlations. Together they are a model of the book's
 * return, which every method can use as it would a univariate one.
 */
public final class JointModel implements ModelRun.Source {
    private final Portfolio portfolio;
    private final Portfolio.Netted netted;
    private final ModelSpec margins;
    private final CorrelationModel correlation;
    // Kept from the run, to spare fitting every margin again. A run that was resumed may have left none.
    private final Map<Refit, Scenarios> afterLastDay = new ConcurrentHashMap<>();

    /** Creates the model, with the same margins for every asset. */
    public JointModel(Portfolio portfolio, ModelSpec margins, CorrelationModel correlation) {
        this.portfolio = portfolio;
        this.netted = portfolio.netted();
        this.margins = margins;
        this.correlation = correlation;
    }

    /** Returns the book as it was given. */
    public Portfolio portfolio() {
        return portfolio;
    }

    /** Returns the model of each asset. */
    public ModelSpec margins() {
        return margins;
    }

    /** Returns the model of their correlations. */
    public CorrelationModel correlation() {
        return correlation;
    }

    @Override
    public ModelRun start(Job job) {
        return new JointRun(job, netted.book(), margins, correlation, afterLastDay::put);
    }

    /** Returns how the assets may move with the book, for a job whose one refit forecasts the day after the last. */
    public Scenarios scenarios(Job job) {
        Refit refit = job.refits().get(0);
        if (!afterLastDay.containsKey(refit)) {
            start(job).refit(refit);
        }
        return Objects.requireNonNull(afterLastDay.get(refit)).of(netted.places());
    }
}
