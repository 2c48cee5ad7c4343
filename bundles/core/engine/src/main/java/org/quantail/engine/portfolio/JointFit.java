package org.quantail.engine.portfolio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private @Nullable CorrelationFilter filter;
    private int daysFiltered;
    private @Nullable Replay latest;
    private double @Nullable [] shocksAfterTrade;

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
    }

    double[] weights() {
        return weights;
    }

    CorrelationFit correlations() {
        return correlations;
    }

    Residuals residuals() {
        return residuals;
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
        if (filter == null || start + daysFiltered > day) {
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

    /** Returns the book's shock on each earlier day of the window. The caller must not change it. */
    double[] shocks(int day) {
        return shocksAfterTrade != null ? shocksAfterTrade : replay(day).shocks();
    }

    /** Returns the same fit for a book with more of one asset, on the eve of the last day that this has reached. */
    JointFit afterTrade(int day, int asset, double change) {
        Eve eve = eve(day);
        double[] traded = weights.clone();
        traded[asset] += change;
        double[] exposures = eve.exposures().clone();
        exposures[asset] = traded[asset] * eve.sigmas()[asset];
        JointFit after = new JointFit(traded, margins, correlations, residuals, start);
        after.eves.put(
                day,
                new Eve(
                        eve.means(),
                        eve.sigmas(),
                        exposures,
                        Eve.Spread.of(Objects.requireNonNull(filter), exposures)));
        after.shocksAfterTrade = replay(day).shocksWith(asset, change * eve.sigmas()[asset]);
        return after;
    }
}
