package org.quantail.engine.combine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.quantail.api.combination.Combination;
import org.quantail.api.combination.Weighting;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.PeriodForecast;
import org.quantail.engine.work.Workers;

/** Combines members' forecasts period by period, and learns from each only after it is combined. One thread uses it. */
public final class Combiner {
    private static final Risk MISSING = new Risk(Double.NaN, Double.NaN);

    private final List<Level> levels;
    private final List<Weighting> weightings;

    /** The members' weights in VaR and in ES. */
    public record Mix(double[] valueAtRisk, double[] expectedShortfall) {
        /** Returns the combination of the members' own figures. Weights that differ must not put ES below VaR. */
        public Risk of(List<Risk> risks) {
            Risk apart = apart(risks);
            return new Risk(apart.valueAtRisk(), Math.max(apart.valueAtRisk(), apart.expectedShortfall()));
        }

        /** Returns the same for pairs of figures that need not be in order, such as marginals. */
        public Risk apart(List<Risk> risks) {
            return new Risk(
                    Weights.apply(valueAtRisk, column(risks, Risk::valueAtRisk)),
                    Weights.apply(expectedShortfall, column(risks, Risk::expectedShortfall)));
        }
    }

    /** Starts a combination of some members at some levels. */
    public Combiner(Combination combination, List<Level> levels, int members) {
        Workers.enter(combination);
        this.levels = levels;
        this.weightings =
                levels.stream().map(level -> combination.start(level, members)).toList();
    }

    /** Returns the weights that the members' risks at a level get now. At least one is not NaN. */
    public Mix mix(int level, List<Risk> risks) {
        Weighting weighting = weightings.get(level);
        return new Mix(
                Weights.of(weighting, column(risks, Risk::valueAtRisk)),
                Weights.of(weighting, column(risks, Risk::expectedShortfall)));
    }

    /** Returns a forecast for each period that any member has, in order. A member counts on the days that it has. */
    public List<PeriodForecast> combine(List<List<PeriodForecast>> members) {
        Map<Integer, List<Optional<PeriodForecast>>> byDay = new TreeMap<>();
        for (int i = 0; i < members.size(); i++) {
            for (PeriodForecast period : members.get(i)) {
                byDay.computeIfAbsent(
                                period.day(),
                                day -> new ArrayList<>(Collections.nCopies(members.size(), Optional.empty())))
                        .set(i, Optional.of(period));
            }
        }
        return byDay.values().stream().map(this::next).toList();
    }

    private PeriodForecast next(List<Optional<PeriodForecast>> members) {
        Workers.heartbeat();
        PeriodForecast any =
                members.stream().flatMap(Optional::stream).findFirst().orElseThrow();
        List<Risk> risks = new ArrayList<>();
        List<Risk> shares = new ArrayList<>();
        List<Mix> mixes = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            List<Risk> own = at(members, PeriodForecast::risks, level);
            mixes.add(mix(level, own));
            risks.add(mixes.get(level).of(own));
            if (!any.shares().isEmpty()) {
                shares.add(mixes.get(level).of(at(members, PeriodForecast::shares, level)));
            }
            if (!Double.isNaN(any.realised())) {
                weightings
                        .get(level)
                        .observe(
                                column(own, Risk::valueAtRisk),
                                levels.get(level).side().loss(any.realised()));
            }
        }
        ToDoubleFunction<ToDoubleFunction<PeriodForecast>> mixed = field -> Weights.apply(
                mixes.get(0).valueAtRisk(),
                column(members, member -> member.map(field::applyAsDouble).orElse(Double.NaN)));
        // Quantiles that are averaged at a few levels make no whole law, and so give no pit.
        return new PeriodForecast(
                any.day(),
                any.realised(),
                mixed.applyAsDouble(PeriodForecast::mean),
                mixed.applyAsDouble(PeriodForecast::sigma),
                Double.NaN,
                risks,
                shares,
                any.details().stream().map(unused -> List.<Detail>of()).toList());
    }

    private static List<Risk> at(
            List<Optional<PeriodForecast>> members, Function<PeriodForecast, List<Risk>> figures, int level) {
        return members.stream()
                .map(member ->
                        member.map(period -> figures.apply(period).get(level)).orElse(MISSING))
                .toList();
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> field) {
        return items.stream().mapToDouble(field).toArray();
    }
}
