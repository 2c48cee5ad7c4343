package org.quantail.commands.risk;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.OutputOptions;
import org.quantail.engine.portfolio.Episode;
import picocli.CommandLine.Option;

/** The options that ask what a book would lose after a trade, or on past days. */
final class WhatIfOptions {
    private static final int USUAL_WORST_DAYS = 5;
    // A range may begin or end on a long weekend.
    private static final int CLOSED_DAYS = 4;
    private static final int HOLIDAYS = 2;
    private static final Pattern RANGE = Pattern.compile("(?:(.+)=)?([\\d-]{10})(?:(?::|\\.\\.)([\\d-]{10}))?");

    @Option(
            names = "--trade",
            paramLabel = "FILE",
            order = 43,
            description = "Show the change in risk from adding these positions, written as for --weights.")
    private @Nullable String trade;

    @Option(
            names = "--stress",
            paramLabel = "NAME=FROM:TO",
            split = ",",
            hideParamSyntax = true,
            order = 44,
            description = "Hold today's book through past dates, as in lehman=2008-09-15:2008-10-10.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--worst",
            paramLabel = "N",
            order = 45,
            description = "How many of the book's worst days to show. Default: 5.")
    private @Nullable Integer worst;

    /** Refuses any of these options, for a command that has no book. */
    void requireNone() {
        if (trade != null || worst != null || !ranges.isEmpty()) {
            throw PortfolioOptions.needsWeights(trade != null ? "--trade" : worst != null ? "--worst" : "--stress");
        }
    }

    /** CSV has a row for each forecast, and none for the past. */
    void warnIfUnseen(OutputOptions output, Findings findings) {
        if (output.format() == OutputOptions.Format.CSV && (worst != null || !ranges.isEmpty())) {
            findings.warn("--format csv leaves out --stress and --worst. The table, JSON and --report have them.");
        }
    }

    Optional<String> trade() {
        return Optional.ofNullable(trade);
    }

    Stress stress(HeldBook book, Findings findings) {
        Map<String, Episode> named = new LinkedHashMap<>();
        for (String range : ranges) {
            Matcher parts = RANGE.matcher(range.strip());
            if (!parts.matches()) {
                throw new InputException("--stress is '" + range + "', but must be like lehman=2008-09-15:2008-10-10.");
            }
            LocalDate from = date(parts.group(2));
            LocalDate to = parts.group(3) == null ? from : date(parts.group(3));
            String name = Objects.requireNonNullElse(parts.group(1), range.strip());
            Episode episode = episode(book, "--stress " + range, from, to);
            if (named.put(name, episode) != null) {
                throw new InputException("--stress names " + name + " twice. Give it once.");
            }
            if (!fits(episode, book.calendar().dates(), from, to)) {
                findings.warn("--stress " + range + ": for lack of prices, it runs from the close "
                        + (episode.first() > 0 ? "of " + book.label(episode.first() - 1) : "before " + book.label(0))
                        + " to that of " + book.label(episode.last()) + ".");
            }
        }
        int count = worst == null ? USUAL_WORST_DAYS : Limits.within("--worst", worst, 0, 1000);
        return new Stress(book, named, Episode.worstDays(book.portfolio(), count));
    }

    /** Tells whether no more than holidays lie between the ends of a range and the closes that stand for them. */
    private static boolean fits(Episode episode, List<LocalDate> dates, LocalDate from, LocalDate to) {
        boolean starts = episode.first() == 0
                ? weekdays(from, dates.get(0)) == 0
                : weekdays(dates.get(episode.first() - 1).plusDays(1), from) <= HOLIDAYS;
        long lost = weekdays(dates.get(episode.last()).plusDays(1), to.plusDays(1));
        return starts && lost <= (episode.last() == dates.size() - 1 ? 0 : HOLIDAYS);
    }

    private static long weekdays(LocalDate first, LocalDate end) {
        return first.datesUntil(end)
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .count();
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InputException("--stress has '" + text + "', which is not a date such as 2008-09-15.", e);
        }
    }

    /** Part of a crisis would pass for the whole, so the history must cover the range. */
    private static Episode episode(HeldBook book, String option, LocalDate from, LocalDate to) {
        List<LocalDate> dates = book.calendar().dates();
        if (dates.isEmpty() || from.isAfter(to)) {
            throw new InputException(
                    option + (dates.isEmpty() ? " needs data with dates." : " ends before it begins. Swap the dates."));
        }
        LocalDate end = dates.get(dates.size() - 1);
        if (from.plusDays(CLOSED_DAYS).isBefore(dates.get(0))
                || to.minusDays(CLOSED_DAYS).isAfter(end)) {
            throw new InputException(option + " reaches beyond the book's returns, which run from " + dates.get(0)
                    + " to " + end + ". Shorten the range, or give a longer history.");
        }
        int first = (int) dates.stream().filter(from::isAfter).count();
        int last = (int) dates.stream().filter(date -> !date.isAfter(to)).count() - 1;
        if (first > last) {
            throw new InputException(option + " holds no day on which every asset has a price. Widen it.");
        }
        return Episode.of(book.portfolio(), first, last);
    }
}
