package org.quantail.score.variance;

import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.backtest.Score;
import org.quantail.api.backtest.TrackRecord;

/** The mean of ln h + ε²/h. The true variance h minimises its expectation, so it can rank models (Patton 2011). This form stays finite when ε is 0. */
@Component
@PluginId("qlike")
public final class QuasiLikelihood implements Score {
    @Override
    public String summary() {
        return "The normal quasi-likelihood loss of the variance forecast";
    }

    @Override
    public OptionalDouble score(TrackRecord record) {
        return Errors.mean(record, QuasiLikelihood::penalty);
    }

    @Override
    public Optional<double[]> penalties(TrackRecord record) {
        return Errors.terms(record, QuasiLikelihood::penalty);
    }

    private static double penalty(double variance, double squaredShock) {
        return Math.log(variance) + squaredShock / variance;
    }
}
