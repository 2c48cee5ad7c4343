package org.quantail.toolkit.tails;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Range;
import org.quantail.api.risk.Side;

/** Where a tail begins: at a fixed loss, at a fixed share of the outcomes, or where the fit is best. */
public final class ThresholdRule {
    /** The fewest outcomes to look for a tail in. */
    public static final int FEWEST_OUTCOMES = 100;

    /** The option for a fixed threshold. */
    public static final Option THRESHOLD =
            Option.text("threshold", "auto", "the loss at which the tail begins; auto takes the best fit");

    /** The option for a fixed share. */
    public static final Option FRACTION =
            Option.text("fraction", "auto", "the share of the window that is in the tail, such as 0.1");

    /** The search leaves at least this many exceedances, and a fixed rule that leaves fewer gets a warning. */
    static final int ENOUGH_EXCEEDANCES = 25;

    private static final int FEWEST_EXCEEDANCES = 10;
    // The candidates are the same for every level up to this one, so that asking for another changes no forecast.
    private static final double SMALLEST_SHARE = 0.05;
    private static final double SPAN_OF_SHARES = 0.15;
    private static final int CANDIDATES = 31;

    private final OptionalDouble threshold;
    private final OptionalDouble fraction;

    /** Reads the options {@link #THRESHOLD} and {@link #FRACTION}. */
    public ThresholdRule(Arguments arguments) {
        this.threshold = number(arguments, THRESHOLD, Range.above(0));
        this.fraction = number(arguments, FRACTION, new Range(0, false, 0.5, true));
        if (threshold.isPresent() && fraction.isPresent()) {
            throw new InputException("threshold and fraction both say where the tail begins. Give one of them.");
        }
    }

    private static OptionalDouble number(Arguments arguments, Option option, Range range) {
        String text = arguments.text(option.name());
        if (text.equals(option.defaultValue())) {
            return OptionalDouble.empty();
        }
        List<Option> numeric = List.of(Option.decimal(option.name(), 0.1, range, option.description()));
        return OptionalDouble.of(
                Arguments.parse(numeric, option.name() + "=" + text).decimal(option.name()));
    }

    /**
     * Fits one tail of some returns.
     *
     * @param alpha the largest tail probability that will be asked for
     * @throws InputException if there is no such tail, or it has no mean
     */
    ParetoTail fit(double[] returns, Side side, double alpha) {
        if (threshold.isEmpty() && fraction.isEmpty()) {
            return search(returns, side, Math.max(alpha, SMALLEST_SHARE));
        }
        int half = returns.length / 2;
        int depth = fraction.isPresent() ? (int) (fraction.getAsDouble() * returns.length + 1e-9) : half;
        double[] worst = PeriodReturns.worstLosses(returns, side, depth + 1);
        double start = threshold.orElse(worst[depth]);
        int count = countAbove(worst, start);
        if (count < FEWEST_EXCEEDANCES || count > half) {
            throw new InputException(name(side) + " would hold "
                    + (count > half
                            ? "more than half of the window. Raise the threshold."
                            : count + " losses, and a fit needs " + FEWEST_EXCEEDANCES
                                    + ". Widen the tail, or lengthen the window."));
        }
        ParetoTail tail = new ParetoTail(worst, count, start);
        if (!tail.hasMean()) {
            throw noMean(side);
        }
        return tail;
    }

    /** Returns the candidate with a mean that has the least Anderson–Darling statistic. */
    private static ParetoTail search(double[] returns, Side side, double share) {
        int fewest = Math.max(ENOUGH_EXCEEDANCES, (int) (share * returns.length + 1e-9) + 1);
        int most = Math.max(fewest, (int) (Math.min(0.5, share + SPAN_OF_SHARES) * returns.length + 1e-9));
        double[] worst = PeriodReturns.worstLosses(returns, side, most + 1);
        Optional<ParetoTail> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        int tried = fewest - 1;
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            double start = worst[fewest + candidate * (most - fewest) / (CANDIDATES - 1)];
            int count = countAbove(worst, start);
            if (count > tried) {
                tried = count;
                ParetoTail tail = new ParetoTail(worst, count, start);
                double statistic = tail.andersonDarling();
                if (tail.hasMean() && statistic < least) {
                    least = statistic;
                    best = Optional.of(tail);
                }
            }
        }
        if (tried < fewest) {
            throw new InputException("too many losses are equal to find " + name(side) + " with " + fewest
                    + " above a threshold. Choose a method that fits no tail.");
        }
        return best.orElseThrow(() -> noMean(side));
    }

    private static int countAbove(double[] worst, double threshold) {
        int count = 0;
        while (count < worst.length && worst[count] > threshold) {
            count++;
        }
        return count;
    }

    private static InputException noMean(Side side) {
        return new InputException(
                name(side)
                        + " fits with a shape of 1 or more, at which ES is infinite. Check the data for errors, or lengthen the window.");
    }

    static String name(Side side) {
        return side == Side.LONG ? "the lower tail" : "the upper tail";
    }
}
