package org.quantail.judging;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.result.CapitalCharge;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Risk;
import org.quantail.support.rows.Fields;

/**
 * The Basel (1996) charge for market risk: the larger of the latest 10-day VaR at 99% and the multiplier times its
 * mean over 60 days. Beside it stands the 10-day ES at 97.5%. A number that does not exist is NaN.
 *
 * @param valueAtRisk on each of the 60 days, oldest first
 * @param expectedShortfall on the same days; empty if it is not known
 * @param shares both as fractions of the position's value; empty if there is no position
 * @param reason why there is no charge, if there is none
 */
public record Capital(
        Source source,
        double multiplier,
        double[] valueAtRisk,
        double[] expectedShortfall,
        List<Risk> shares,
        @Nullable String reason)
        implements CapitalCharge {
    /** The holding period, in days. */
    public static final int HORIZON = 10;

    /** The days over which VaR is averaged. */
    public static final int DAYS = 60;

    /** The days of backtest that set the multiplier. */
    public static final int BACKTEST_DAYS = 250;

    /** The tail probability of the VaR. */
    public static final double VAR_ALPHA = 0.01;

    /** The tail probability of the ES. */
    public static final double ES_ALPHA = 0.025;

    /** Where the 10-day figures come from. */
    public enum Source {
        FORECAST("each method's own forecast of the 10-day return, made on each of the last 60 days"),
        SQRT_TIME("the one-day figures times the square root of 10, which assumes constant volatility"),
        COLUMN("read from the file");

        final String words;

        Source(String words) {
            this.words = words;
        }

        /** Returns the 10-day figures for the last 60 days, from those that this source supplies. */
        double[] tenDay(double[] figures) {
            return Arrays.stream(figures, Math.max(0, figures.length - DAYS), figures.length)
                    .map(figure -> this == SQRT_TIME ? Math.sqrt(HORIZON) * figure : figure)
                    .toArray();
        }
    }

    /** Refuses levels or a horizon from which no multiplier can come. */
    public static void requireBacktestAt(List<Level> levels, int horizon) {
        if (horizon != 1 || levels.stream().noneMatch(level -> level.alpha() == VAR_ALPHA)) {
            throw new InputException("--capital takes its multiplier from a backtest of one-day VaR at 1%. "
                    + (horizon == 1 ? "Add 0.01 to --alpha." : "Leave out --horizon."));
        }
    }

    /** Returns the charge, with the multiplier that a test of the one-day VaR at 1% gave. */
    public static Capital of(Source source, ModelAssessment.AtLevel tested, double[] valueAtRisk, double[] shortfall) {
        Optional<Double> multiplier = tested.tests().values().stream()
                .map(result -> result.details().get("multiplier"))
                .filter(Double.class::isInstance)
                .map(Double.class::cast)
                .findFirst();
        return new Capital(
                source,
                multiplier.orElse(Double.NaN),
                source.tenDay(valueAtRisk),
                source.tenDay(shortfall),
                List.of(),
                multiplier.isPresent() ? null : "no test gave the multiplier. Add the Basel zones to --tests.");
    }

    /** Returns the charge of a backtest that is too short to give one. */
    public static Capital tooShort(Source source, int days) {
        return unavailable(
                source, "the multiplier takes " + BACKTEST_DAYS + " tested days, and there are only " + days + ".");
    }

    /** Returns a charge that could not be computed. */
    public static Capital unavailable(Source source, String reason) {
        return new Capital(source, Double.NaN, new double[0], new double[0], List.of(), reason);
    }

    /** Returns the same, with the 10-day figures of its days as fractions of the position's value. */
    public Capital withShares(List<Risk> fractions) {
        return new Capital(source, multiplier, valueAtRisk, expectedShortfall, fractions, reason);
    }

    /** Returns the same in money. Each day is converted before the mean is taken. */
    Capital inMoney(double position) {
        return new Capital(
                source,
                multiplier,
                shares.stream()
                        .mapToDouble(share -> position * share.valueAtRisk())
                        .toArray(),
                shares.stream()
                        .mapToDouble(share -> position * share.expectedShortfall())
                        .toArray(),
                shares,
                reason);
    }

    @Override
    public Risk latest() {
        return new Risk(last(valueAtRisk), last(expectedShortfall));
    }

    private static double last(double[] days) {
        return days.length == 0 ? Double.NaN : days[days.length - 1];
    }

    @Override
    public Risk mean() {
        return new Risk(
                Arrays.stream(valueAtRisk).average().orElse(Double.NaN),
                Arrays.stream(expectedShortfall).average().orElse(Double.NaN));
    }

    @Override
    public double charge() {
        return Math.max(latest().valueAtRisk(), multiplier * mean().valueAtRisk());
    }

    /** Returns the charge as the JSON has it, and also in money if there is a position. */
    Fields fields(Optional<Capital> money) {
        Fields fields = figures(new Fields(), "")
                .put("multiplier", multiplier)
                .put("source", source.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("text", text());
        money.ifPresent(amounts -> amounts.figures(fields, "_amount"));
        return reason == null ? fields : fields.put("reason", reason);
    }

    private Fields figures(Fields fields, String suffix) {
        return fields.put("charge" + suffix, charge())
                .put("var" + suffix, latest().valueAtRisk())
                .put("mean_var" + suffix, mean().valueAtRisk())
                .put("es" + suffix, latest().expectedShortfall())
                .put("mean_es" + suffix, mean().expectedShortfall());
    }

    @Override
    public String text() {
        return "The charge is the larger of the latest 10-day VaR at 99% and the multiplier times its 60-day mean."
                + " The 10-day figures are " + source.words + ".";
    }
}
