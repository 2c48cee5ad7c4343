package org.quantail.toolkit.tails;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.quantail.api.InputException;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.History;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;

/**
 * A law that is generalised Pareto in each tail, and empirical between them. One thread uses it.
 *
 * <p>With k of n losses above u, VaR = u + (scale/shape)·((αn/k)^−shape − 1). A tail is fitted when it is first needed.
 */
public final class PeaksOverThreshold implements RiskForecast {
    private final double[] outcomes;
    private final EmpiricalForecast empirical;
    private final int days;
    private final ThresholdRule rule;
    private final History history;
    private final Map<Side, ParetoTail> tails = new EnumMap<>(Side.class);

    /** Creates the law of the outcomes of overlapping periods of some days. The history gives the levels, and takes the warnings. */
    public PeaksOverThreshold(double[] outcomes, int days, ThresholdRule rule, History history) {
        this.outcomes = outcomes.clone();
        this.empirical = EmpiricalForecast.ofOverlapping(outcomes, days);
        this.days = days;
        this.rule = rule;
        this.history = history;
        WindowChecks.check(history, outcomes.length + days - 1, days, WindowChecks.EXTRAPOLATED);
    }

    private ParetoTail fitted(Side side) {
        return tails.computeIfAbsent(
                side,
                unused -> rule.fit(outcomes, side, history.alphas().stream().reduce(0.0, Math::max)));
    }

    /** Returns a tail that VaR will rest on, with any warning that it deserves. */
    private ParetoTail checkedTail(Side side) {
        ParetoTail tail = fitted(side);
        if (tail.exceedances() < ThresholdRule.ENOUGH_EXCEEDANCES) {
            history.warn(ThresholdRule.name(side) + " holds fewer than " + ThresholdRule.ENOUGH_EXCEEDANCES
                    + " losses, so its fit is imprecise.");
        }
        if (tail.law().shape() >= 0.5) {
            history.warn(ThresholdRule.name(side)
                    + " fits with a shape of 0.5 or more, at which it has no variance, so ES is very uncertain.");
        }
        return tail;
    }

    private double share(ParetoTail tail) {
        return (double) tail.exceedances() / outcomes.length;
    }

    @Override
    public Risk risk(Side side, double alpha) {
        ParetoTail tail = checkedTail(side);
        if (alpha > share(tail)) {
            return insideThreshold(side, alpha, tail);
        }
        double excess = tail.law().exceededWith(alpha / share(tail));
        double valueAtRisk = tail.threshold() + excess;
        return new Risk(valueAtRisk, valueAtRisk + tail.law().meanExcess(excess));
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        ParetoTail tail = fitted(side);
        return Optional.of(Tail.of(
                alpha,
                p -> p > share(tail)
                        ? Math.min(tail.threshold(), empirical.risk(side, p).valueAtRisk())
                        : tail.threshold() + tail.law().exceededWith(p / share(tail))));
    }

    private Risk insideThreshold(Side side, double alpha, ParetoTail tail) {
        history.warn(ThresholdRule.name(side) + " holds less than alpha " + WindowChecks.plain(alpha)
                + " of the window, so VaR at that level is the empirical quantile. Widen the tail to fit it.");
        double valueAtRisk =
                Math.min(tail.threshold(), empirical.risk(side, alpha).valueAtRisk());
        double excess = share(tail) * (tail.threshold() + tail.law().meanExcess(0) - valueAtRisk);
        for (double loss : PeriodReturns.losses(outcomes, side)) {
            if (loss > valueAtRisk && loss <= tail.threshold()) {
                excess += (loss - valueAtRisk) / outcomes.length;
            }
        }
        return new Risk(valueAtRisk, valueAtRisk + excess / alpha);
    }

    @Override
    public OptionalDouble mean() {
        return empirical.mean();
    }

    @Override
    public OptionalDouble sigma() {
        return empirical.sigma();
    }

    @Override
    public OptionalDouble pit(double periodReturn) {
        OptionalDouble central = empirical.pit(periodReturn);
        Side side = central.orElseThrow() < 0.5 ? Side.LONG : Side.SHORT;
        ParetoTail tail;
        try {
            tail = fitted(side);
        } catch (InputException noTail) {
            // Only a side that was not asked for gets here, and it must not cost the other its forecasts.
            return central;
        }
        double excess = side.loss(periodReturn) - tail.threshold();
        if (excess <= 0) {
            return central;
        }
        double beyond = WindowChecks.insideUnitInterval(
                share(tail) * Math.exp(tail.law().logSurvival(excess)));
        return OptionalDouble.of(side == Side.LONG ? beyond : 1 - beyond);
    }

    @Override
    public List<Detail> details(Side side, double alpha) {
        return fitted(side).details(days == 1);
    }

    /** Draws an outcome, and replaces one in a tail by a draw from that tail's law (McNeil and Frey 2000). */
    public DoubleSupplier sampler(RandomGenerator random) {
        ParetoTail lower = checkedTail(Side.LONG);
        ParetoTail upper = checkedTail(Side.SHORT);
        DoubleSupplier draws = empirical.sampler(random);
        boolean inStep = history.isDifferentiated();
        return () -> {
            double draw = draws.getAsDouble();
            boolean low = -draw > lower.threshold();
            boolean high = draw > upper.threshold();
            double chance = low || high || inStep ? 1 - random.nextDouble() : 1;
            if (low) {
                return -lower.threshold() - lower.law().exceededWith(chance);
            }
            return high ? upper.threshold() + upper.law().exceededWith(chance) : draw;
        };
    }
}
