package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.quantail.api.model.Law;
import org.quantail.api.portfolio.CorrelationFilter;
import org.quantail.api.portfolio.CorrelationFit;
import org.quantail.api.portfolio.Residuals;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.FittedModel;
import org.quantail.engine.work.Workers;

/** The margins and correlations of one refit, on the eve of any day that it covers. One thread uses it. */
final class JointFit {
    private final double[] weights;
    private final List<IntFunction<FittedModel>> margins;
    private final CorrelationFit correlations;
    private final Residuals residuals;
    private final int start;
    private final Map<Integer, Eve> eves = new HashMap<>();
    private CorrelationFilter filter;
    private int daysFiltered;
    private @Nullable Replay latest;

    /** {@code residuals} run from the window's {@code start} to the last eve. */
    JointFit(
            double[] weights,
            List<IntFunction<FittedModel>> margins,
            CorrelationFit correlations,
            Residuals residuals,
            int start) {
        this.weights = weights;
        this.margins = margins;
        this.correlations = correlations;
        this.residuals = residuals;
        this.start = start;
        this.filter = correlations.start();
    }

    double[] weights() {
        return weights;
    }

    List<Detail> estimates() {
        return correlations.estimates();
    }

    List<FittedModel> margins(int day) {
        return margins.stream().map(margin -> margin.apply(day)).toList();
    }

    Eve eve(int day) {
        return eves.computeIfAbsent(day, this::reach);
    }

    private Eve reach(int day) {
        if (start + daysFiltered > day) {
            filter = correlations.start();
            daysFiltered = 0;
        }
        for (; start + daysFiltered < day; daysFiltered++) {
            Workers.heartbeat();
            filter.update(residuals.raw()[daysFiltered], residuals.standardised()[daysFiltered]);
        }
        List<Law> laws = margins(day).stream().map(FittedModel::nextReturn).toList();
        double[] sigmas =
                laws.stream().mapToDouble(law -> Math.sqrt(law.variance())).toArray();
        double[] exposures = new double[weights.length];
        Arrays.setAll(exposures, i -> weights[i] * sigmas[i]);
        return new Eve(
                laws.stream().mapToDouble(Law::mean).toArray(), sigmas, exposures, Eve.Spread.of(filter, exposures));
    }

    /** Returns every earlier day of the window, as it would be if it came again on this one. */
    Replay replay(int day) {
        Replay replay = latest;
        if (replay == null || replay.days() != day - start) {
            replay = new Replay(eve(day), correlations.start(), residuals, day - start);
            latest = replay;
        }
        return replay;
    }

    Scenarios scenarios(int day) {
        Eve eve = eve(day);
        Replay replay = replay(day);
        double[] betas = new double[weights.length];
        Arrays.setAll(
                betas,
                i -> eve.sigmas()[i] * eve.spread().loadings()[i] / eve.spread().sigma());
        double[][] returns = new double[replay.days()][weights.length];
        for (int t = 0; t < returns.length; t++) {
            double[] z = replay.assetShocks(t, replay.shocks()[t]);
            Arrays.setAll(returns[t], i -> eve.means()[i] + eve.sigmas()[i] * z[i]);
        }
        return new Scenarios(eve.means(), betas, returns);
    }
}
