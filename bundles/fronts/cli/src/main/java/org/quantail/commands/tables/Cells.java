package org.quantail.commands.tables;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quantail.api.result.DayRange;
import org.quantail.api.result.Forecast;
import org.quantail.api.result.RankedModel;
import org.quantail.api.result.Result;
import org.quantail.api.result.Specification;
import org.quantail.api.result.Tally;
import org.quantail.api.result.Unit;
import org.quantail.support.text.Text;

/** Figures that several tables show alike. */
final class Cells {
    private Cells() {}

    static String pValue(double p) {
        return p < 0.001 ? "<0.001" : Text.decimals(p, 3);
    }

    /** Returns what figures are, in words that follow "they are". */
    static String unit(Result result) {
        return switch (result.unit()) {
            case PERCENT -> "log returns, in percent";
            case ABSOLUTE -> "changes, in the column's own unit";
            case PNL -> "P&L, in the column's own unit";
        };
    }

    /** Returns a return with some decimals if it is in percent. In another unit, it may be of any size. */
    static String figure(Result result, double value, int decimals) {
        return result.unit() == Unit.PERCENT ? Text.decimals(value, decimals) : Text.figure(value);
    }

    static String tally(Tally tally) {
        return tally.of() == 0 ? "-" : tally.passed() + "/" + tally.of();
    }

    static String firstDay(DayRange days) {
        return days.from().map(LocalDate::toString).orElse("day " + (days.first() + 1));
    }

    static String lastDay(DayRange days) {
        return days.to().map(LocalDate::toString).orElse("day " + (days.first() + days.count()));
    }

    static String heading(Forecast forecast) {
        return Text.paragraph(forecast.series() + ": risk over the "
                + (forecast.horizon() == 1 ? "day" : forecast.horizon() + " days") + " after "
                + lastDay(forecast.history()));
    }

    static String title(RankedModel model) {
        return model.specification().label()
                + (model.failedRefits() == 0 ? "" : " (" + Text.count(model.failedRefits(), "failed refit") + ")");
    }

    static String rank(RankedModel model) {
        return model.rank().isPresent() ? String.valueOf(model.rank().getAsInt()) : "-";
    }

    static String label(Optional<RankedModel> model) {
        return model.map(one -> one.specification().label()).orElse("-");
    }

    /** Says what the standing forecast combines, after a space. Any other combination is of the rows beside it. */
    static String members(Specification row, List<Specification> members) {
        return members.isEmpty() || row.method().isPresent()
                ? ""
                : " " + row.label() + (members.size() == 1 ? " is " : " combines ")
                        + Text.list(members.stream().map(Specification::label).toList()) + ".";
    }

    /** Returns the same of each of some forecasts, once. */
    static String members(List<Forecast> forecasts) {
        return Text.paragraph(forecasts.stream()
                .map(one -> members(
                        one.specification(),
                        one.members().stream().map(Forecast::specification).toList()))
                .distinct()
                .collect(Collectors.joining())
                .strip());
    }

    /** Returns items under their keys, both in their first order. */
    static <T> Collection<List<T>> grouped(List<T> items, Function<T, ?> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap<Object, List<T>>::new, Collectors.toList()))
                .values();
    }
}
