package org.quantail.engine.portfolio;

import org.quantail.api.portfolio.CorrelationModel;
import org.quantail.engine.estimation.ModelSpec;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.ModelRun;
import org.quantail.engine.forecast.Refit;

/**
 * A univariate model for each asset of a book, and a model of their correlations. Together they are a model of the book's
 * return, which every method can use as it would a univariate one.
 */
public record JointModel(Portfolio portfolio, ModelSpec margins, CorrelationModel correlation)
        implements ModelRun.Source {
    @Override
    public ModelRun start(Job job) {
        return new JointRun(job, portfolio.netted().book(), margins, correlation);
    }

    /** Returns how the assets may move with the book on the day that a job of one refit forecasts. */
    public Scenarios scenarios(Job job) {
        Portfolio.Netted netted = portfolio.netted();
        Refit refit = job.refits().get(0);
        return new JointRun(job, netted.book(), margins, correlation)
                .fit(refit)
                .scenarios(refit.firstDay())
                .of(netted.places());
    }
}
