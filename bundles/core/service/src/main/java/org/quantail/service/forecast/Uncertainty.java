package org.quantail.service.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.result.Interval;
import org.quantail.api.risk.Risk;
import org.quantail.support.rows.Fields;

/**
 * What {@code --interval} adds to a forecast at one level.
 *
 * @param confidence empty if no interval was asked for
 */
record Uncertainty(
        OptionalDouble confidence, Optional<Interval> interval, Optional<Interval> amount, Optional<String> withheld) {
    static final Uncertainty NOT_ASKED =
            new Uncertainty(OptionalDouble.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    private static final Risk UNKNOWN = new Risk(Double.NaN, Double.NaN);

    static Uncertainty withheld(double confidence, String reason) {
        return new Uncertainty(OptionalDouble.of(confidence), Optional.empty(), Optional.empty(), Optional.of(reason));
    }

    /** Returns the central percentiles of some draws, and of the same draws in money if there are any. */
    static Uncertainty of(double confidence, List<Risk> draws, List<Risk> amounts) {
        return new Uncertainty(
                OptionalDouble.of(confidence),
                Optional.of(central(confidence, draws)),
                amounts.isEmpty() ? Optional.empty() : Optional.of(central(confidence, amounts)),
                Optional.empty());
    }

    private static Interval central(double confidence, List<Risk> draws) {
        double[] valuesAtRisk =
                draws.stream().mapToDouble(Risk::valueAtRisk).sorted().toArray();
        double[] shortfalls =
                draws.stream().mapToDouble(Risk::expectedShortfall).sorted().toArray();
        // The k-th of n draws is above a further one with probability k/(n + 1).
        int low = Math.max(0, (int) Math.round((draws.size() + 1) * (1 - confidence) / 2) - 1);
        int high = draws.size() - 1 - low;
        return new Interval(
                confidence,
                new Risk(valuesAtRisk[low], shortfalls[low]),
                new Risk(valuesAtRisk[high], shortfalls[high]));
    }

    void addTo(Fields fields, boolean inMoney) {
        if (confidence.isPresent()) {
            put(fields.put("interval", confidence), interval, "");
            if (inMoney) {
                put(fields, amount, "_amount");
            }
            fields.put("interval_withheld", withheld);
        }
    }

    private static void put(Fields fields, Optional<Interval> ends, String suffix) {
        Risk low = ends.map(Interval::low).orElse(UNKNOWN);
        Risk high = ends.map(Interval::high).orElse(UNKNOWN);
        fields.put("var_low" + suffix, low.valueAtRisk())
                .put("var_high" + suffix, high.valueAtRisk())
                .put("es_low" + suffix, low.expectedShortfall())
                .put("es_high" + suffix, high.expectedShortfall());
    }
}
