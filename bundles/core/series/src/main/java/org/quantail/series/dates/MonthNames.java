package org.quantail.series.dates;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.quantail.series.cells.ColumnNames;

/** The months, by their names or the first three or more letters of them. */
public final class MonthNames {
    private static final int SHORTEST = 3;

    private MonthNames() {}

    /** Returns a month's number, or 0 if the name is none or could be several. */
    public static int number(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        for (Month month : Month.values()) {
            if (month.name().startsWith(upper)) {
                return month.getValue();
            }
        }
        return Foreign.NUMBERS.getOrDefault(ColumnNames.key(name), 0);
    }

    /** Apart, because Java's locale data is slow to load and most files do not need it. */
    private static final class Foreign {
        static final Map<String, Integer> NUMBERS = load();

        private static Map<String, Integer> load() {
            Map<String, Integer> numbers = new HashMap<>(Map.of("mrz", 3, "mrt", 3));
            for (String language : List.of("de", "fr", "es", "it", "pt", "nl", "pl", "tr", "ru")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
                        String name = ColumnNames.key(month.getDisplayName(style, Locale.forLanguageTag(language)));
                        for (int length = SHORTEST; length <= name.length(); length++) {
                            numbers.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                        }
                    }
                }
            }
            return numbers;
        }
    }
}
