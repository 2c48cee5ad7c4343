package org.quantail.score.tail;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.quantail.api.backtest.TrackRecord;
import org.quantail.toolkit.backtests.HitTimes;

/** Terms that compare each period's loss with its VaR. */
final class Losses {
    private Losses() {}

    /** Returns a function of the loss and VaR for each period in which VaR was exceeded. */
    static DoubleStream beyondVar(TrackRecord record, DoubleBinaryOperator term) {
        double[] losses = record.losses();
        double[] valueAtRisk = record.valueAtRisk();
        return Arrays.stream(HitTimes.of(record)).mapToDouble(t -> term.applyAsDouble(losses[t], valueAtRisk[t]));
    }

    /** Returns loss/VaR for each exceedance, unless a VaR that was exceeded is not above zero. */
    static Optional<double[]> multiples(TrackRecord record) {
        double[] multiples = beyondVar(record, (loss, valueAtRisk) -> valueAtRisk > 0 ? loss / valueAtRisk : Double.NaN)
                .toArray();
        return Arrays.stream(multiples).allMatch(Double::isFinite) ? Optional.of(multiples) : Optional.empty();
    }
}
