package org.quantail.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.api.InputException;
import org.quantail.series.cells.Cells;

/**
 * Percent simple returns of several assets, from one day on which all have a price to the next.
 *
 * @param returns for each asset, one for each day
 * @param dates of the returns; empty if the file has none
 * @param droppedDays the days on which only some assets have a price
 * @param warnings say which assets lack them, and which seem to be dated a day apart
 */
public record AlignedReturns(double[][] returns, List<LocalDate> dates, int droppedDays, List<String> warnings) {
    // With fewer than this in common, and under half of the longest series, the cut is more likely a slip than a
    // choice.
    private static final int ENOUGH_DAYS = 100;
    private static final int MOST_NAMED = 5;

    /**
     * One asset's prices.
     *
     * @param days each price's epoch day, or else its line, ascending
     * @param opening the price on the eve of the first, which only a column of returns tells; else NaN
     */
    public record Prices(String name, long[] days, boolean dated, double[] values, double opening) {
        /** Takes a column of prices, or compounds one of returns into them. {@code simple} tells that they are not logs. */
        public static Prices of(String name, NumberColumns column, ReadOptions.Content content, boolean simple) {
            boolean dated = !column.dates().isEmpty();
            long[] days = dated
                    ? column.dates().stream().mapToLong(LocalDate::toEpochDay).toArray()
                    : column.lines();
            double[] values = column.values().get(0).clone();
            if (content == ReadOptions.Content.PRICES) {
                return new Prices(name, days, dated, values, Double.NaN);
            }
            double price = 1;
            for (int t = 0; t < values.length; t++) {
                double change = values[t] / (content == ReadOptions.Content.PERCENT_RETURNS ? 100 : 1);
                price *= simple ? 1 + change : Math.exp(change);
                if (!(price > 0 && Double.isFinite(price))) {
                    throw new InputException("line " + column.lines()[t] + ": the returns of " + Cells.quoted(name)
                            + " compound to a price of " + price + ". Check that value, and the unit of --returns.");
                }
                values[t] = price;
            }
            return new Prices(name, days, dated, values, 1);
        }

        private double on(long day) {
            return values[Arrays.binarySearch(days, day)];
        }

        private long last() {
            return days[days.length - 1];
        }

        private String label(long day) {
            return dated ? LocalDate.ofEpochDay(day).toString() : "line " + day;
        }

        private String span() {
            return name + " has " + days.length + " from " + label(days[0]) + " to " + label(last());
        }
    }

    /**
     * Aligns prices, and only then takes returns, so that a move over another market's holiday is not lost.
     *
     * @throws InputException if they barely overlap
     */
    public static AlignedReturns of(List<Prices> assets) {
        Map<Long, Integer> counts = new TreeMap<>();
        assets.forEach(asset -> Arrays.stream(asset.days()).forEach(day -> counts.merge(day, 1, Integer::sum)));
        long[] common = counts.keySet().stream()
                .filter(day -> counts.getOrDefault(day, 0) == assets.size())
                .mapToLong(Long::longValue)
                .toArray();
        requireOverlap(assets, common.length);

        int lost = assets.stream().allMatch(asset -> asset.days()[0] == common[0] && !Double.isNaN(asset.opening()))
                ? 0
                : 1;
        double[][] returns = new double[assets.size()][common.length - lost];
        for (int i = 0; i < returns.length; i++) {
            Prices asset = assets.get(i);
            for (int t = lost; t < common.length; t++) {
                returns[i][t - lost] =
                        100 * (asset.on(common[t]) / (t == 0 ? asset.opening() : asset.on(common[t - 1])) - 1);
            }
        }
        List<LocalDate> dates = assets.get(0).dated()
                ? Arrays.stream(common)
                        .skip(lost)
                        .mapToObj(LocalDate::ofEpochDay)
                        .toList()
                : List.of();
        List<String> warnings = new ArrayList<>(warnings(assets, counts.keySet(), common));
        LeadLag.warning(assets.stream().map(Prices::name).toList(), returns).ifPresent(warnings::add);
        return new AlignedReturns(returns, dates, counts.size() - common.length, warnings);
    }

    private static void requireOverlap(List<Prices> assets, int common) {
        Prices longest = Collections.max(assets, Comparator.comparingInt(asset -> asset.days().length));
        if (common > 2 && (common >= ENOUGH_DAYS || 2 * common >= longest.days().length)) {
            return;
        }
        String spans = Stream.of(
                        Collections.min(assets, Comparator.comparingInt(asset -> asset.days().length)),
                        Collections.max(assets, Comparator.comparingLong(asset -> asset.days()[0])),
                        Collections.min(assets, Comparator.comparingLong(Prices::last)),
                        longest)
                .map(Prices::span)
                .distinct()
                .collect(Collectors.joining("; "));
        throw new InputException("the series barely overlap: they have " + common + " days in common. " + spans
                + ".\nLeave out or replace the short one, or accept the overlap with --from and --to.");
    }

    private static List<String> warnings(List<Prices> assets, Set<Long> all, long[] common) {
        if (all.size() == common.length) {
            return List.of();
        }
        long last = common[common.length - 1];
        long before = all.stream().filter(day -> day < common[0]).count();
        long after = all.stream().filter(day -> day > last).count();
        Prices any = assets.get(0);
        List<String> warnings = new ArrayList<>();
        warnings.add("dropped " + (all.size() - common.length) + " of " + all.size()
                + " days, on which some prices are missing: "
                + names(assets.stream()
                        .filter(asset -> asset.days().length < all.size())
                        .sorted(Comparator.comparingInt(asset -> asset.days().length))
                        .map(asset -> asset.name() + " lacks " + (all.size() - asset.days().length)))
                + "." + (before > 0 ? " The history starts at " + any.label(common[0]) + "." : "")
                + (all.size() - common.length > before + after
                        ? " A return across a dropped day counts as one day's."
                        : ""));
        if (after > 0) {
            warnings.add("the history ends at " + any.label(last) + ", though other prices go on to "
                    + any.label(Collections.max(all))
                    + ". Bring up to date: "
                    + names(assets.stream()
                            .filter(asset -> asset.last() < Collections.max(all))
                            .map(Prices::name)) + ".");
        }
        return warnings;
    }

    /** Returns the first few of some names, and how many more there are. */
    public static String names(Stream<String> names) {
        List<String> all = names.toList();
        return String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size())))
                + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
    }
}
