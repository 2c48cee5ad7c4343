package org.quantail.engine.holding;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;

/** From losses in percent log returns to fractions of a position's value. ES is the mean of those, and not the fraction at the mean. */
final class MoneyLoss {
    private static final int SIMULATED = 100;
    private static final double DOMINANT = 0.25;
    private static final double NOTICEABLE = 1e-3;

    private MoneyLoss() {}

    /** Returns VaR and ES of a forecast that is first multiplied by a scale. */
    static Risk of(RiskForecast forecast, Level level, double scale, Consumer<String> warnings) {
        Side side = level.side();
        Risk risk = forecast.risk(side, level.alpha());
        Optional<Tail> known = forecast.tail(side, level.alpha());
        double excess = risk.expectedShortfall() - risk.valueAtRisk();
        Tail tail = known.orElseGet(() ->
                Tail.of(level.alpha(), p -> risk.valueAtRisk() + excess * Math.log(level.alpha() / p)));
        double[] losses = tail.losses();
        double[] parts = tail.probabilities();
        Arrays.setAll(parts, i -> parts[i] * fraction(side, scale * losses[i]));
        double mean = Arrays.stream(parts).sum();
        double valueAtRisk = fraction(side, scale * risk.valueAtRisk());
        double atMeanLog = fraction(side, scale * risk.expectedShortfall());
        if (side == Side.SHORT && (tail.isHeavy() || restsOnOneOutcome(parts, mean))) {
            warnings.accept(
                    "the tail is so heavy that a short position's mean loss in money is infinite, or rests on one"
                            + " simulated path. Its ES in money is instead the loss at the mean log return in the tail, which is lower.");
            return new Risk(valueAtRisk, atMeanLog);
        }
        if (known.isEmpty() && Math.abs(mean - atMeanLog) > NOTICEABLE * Math.abs(mean)) {
            warnings.accept(
                    "it gives no law beyond VaR, so its ES in money takes the excess over VaR to be exponential.");
        }
        return new Risk(valueAtRisk, Math.max(valueAtRisk, mean));
    }

    private static boolean restsOnOneOutcome(double[] parts, double mean) {
        return !Double.isFinite(mean)
                || (parts.length >= SIMULATED && Arrays.stream(parts).max().orElseThrow() > DOMINANT * Math.abs(mean));
    }

    private static double fraction(Side side, double logLoss) {
        return side.loss(Math.expm1(side.loss(logLoss) / 100));
    }
}
