package org.quantail.service.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantail.engine.combine.Combiner;
import org.quantail.engine.forecast.PeriodForecast;

/**
 * One candidate's bootstrap. Draw b of each candidate on a series has the shocks of the same days.
 *
 * @param forecasts that of each draw, in order, or nothing where it failed; none at all if there can be no draws
 * @param trouble why there are none, or why the first that failed did
 */
record Draws(List<Optional<PeriodForecast>> forecasts, String trouble) {
    private static final int DRAWS_IN_BOTH_TAILS = 20;
    private static final int FEWEST = 199;

    static Draws none(String reason) {
        return new Draws(List.of(), reason);
    }

    /** Returns how many draws leave ten in each tail of an interval. */
    static int needed(double confidence) {
        return Math.max(FEWEST, (int) Math.round(DRAWS_IN_BOTH_TAILS / (1 - confidence)) - 1);
    }

    /** Combines the members' draws one by one. A draw in which any member failed would be of another combination. */
    static Draws combine(List<Draws> members, Combiner combiner) {
        List<Optional<PeriodForecast>> forecasts = IntStream.range(
                        0, members.get(0).forecasts().size())
                .mapToObj(draw -> members.stream()
                        .map(member -> member.forecasts().get(draw).stream().toList())
                        .toList())
                .map(own -> own.stream().anyMatch(List::isEmpty)
                        ? Optional.<PeriodForecast>empty()
                        : Optional.of(combiner.combine(own).get(0)))
                .toList();
        return new Draws(
                forecasts,
                members.stream()
                        .map(Draws::trouble)
                        .filter(why -> !why.isEmpty())
                        .findFirst()
                        .orElse(""));
    }

    List<PeriodForecast> succeeded() {
        return forecasts.stream().flatMap(Optional::stream).toList();
    }

    /** Says how many failed and why, if any did. */
    Optional<String> failures() {
        int failed = forecasts.size() - succeeded().size();
        return failed == 0
                ? Optional.empty()
                : Optional.of(failed + " of " + forecasts.size() + " refits failed (" + trouble + ")");
    }

    /** Returns why they give no interval, if they do not. */
    Optional<String> unusable(double confidence) {
        List<PeriodForecast> good = succeeded();
        if (forecasts.isEmpty()) {
            return Optional.of(trouble);
        }
        // Those that fail may be the extreme ones, so they must not outnumber the tails.
        if (good.size() < confidence * forecasts.size()) {
            return failures();
        }
        return good.stream().map(PeriodForecast::risks).distinct().count() == 1
                ? Optional.of("nothing is estimated, so there is no error of estimation to measure")
                : Optional.empty();
    }
}
