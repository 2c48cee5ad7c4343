package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;

/** Seeded prices, written by Java's own formatters in conventions drawn at random. */
class ReaderPropertiesTest {
    private static final int DAYS = 40;
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "dd/MM/yyyy",
            "M/d/yy",
            "d.M.yyyy",
            "yyyy. MM. dd.",
            "yyyy年M月d日",
            "MMM d, yyyy",
            "dd-MMM-yy",
            "yyyy-MMM-dd",
            "yyyyMMdd",
            "yyyyMMdd HHmmss",
            "EEEE, MMMM d, yyyy",
            "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
            "yyyy-MM-ddXXX",
            "M/d/yyyy h:mm a",
            "EEE MMM dd HH:mm:ss zzz yyyy",
            "EEE, d MMM yyyy HH:mm:ss Z");
    private static final List<String> NAMED_MONTHS = List.of("d MMM yyyy", "d. MMMM yyyy");
    private static final List<String> LANGUAGES = List.of("de", "fr", "es", "it", "pt", "nl", "pl", "tr", "ru");
    private static final List<String> ZONES = List.of("UTC", "America/New_York", "Asia/Tokyo");
    private static final List<String> NUMBERS =
            List.of("#,##0.00", "0.##", "$#,##0.00", "#,##0.00 €", "0.00 'zł'", "0.000000E0");
    private static final List<String> LOCALES = List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE");

    /** One series, with a row of cells for each day. */
    private record Drawn(LocalDate first, double[] prices, List<String> lines) {}

    private static String any(RandomGenerator random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Drawn draw(RandomGenerator random) {
        DateTimeFormatter dates = random.nextInt(4) == 0
                ? DateTimeFormatter.ofPattern(any(random, NAMED_MONTHS), Locale.forLanguageTag(any(random, LANGUAGES)))
                : DateTimeFormatter.ofPattern(any(random, DATES), Locale.US);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.forLanguageTag(any(random, LOCALES)));
        symbols.setExponentSeparator("E");
        DecimalFormat numbers = new DecimalFormat(any(random, NUMBERS), symbols);
        ZoneId zone = ZoneId.of(any(random, ZONES));
        LocalDate first = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(12_000));
        double[] prices = random.ints(DAYS, 90_000, 110_000)
                .mapToDouble(cents -> cents / 100.0)
                .toArray();
        return new Drawn(
                first,
                prices,
                new ArrayList<>(IntStream.range(0, DAYS)
                        .mapToObj(day -> dates.format(first.plusDays(day).atStartOfDay(zone)) + "|"
                                + numbers.format(prices[day]))
                        .toList()));
    }

    private static void isTheSeries(ReturnSeries read, Drawn drawn, String table) {
        assertThat(read.returns()).as(table).containsExactly(Written.logReturns(drawn.prices()), within(1e-10));
        assertThat(read.dates())
                .as(table)
                .isEqualTo(drawn.first()
                        .plusDays(1)
                        .datesUntil(drawn.first().plusDays(DAYS))
                        .toList());
    }

    @Test
    void anyMixOfConventionsAndClutterGivesTheSameReturns() {
        for (int seed = 0; seed < 400; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Drawn drawn = draw(random);
            List<String> lines = drawn.lines();
            int day = random.nextInt(DAYS);
            lines.add(day, lines.get(day));
            day = random.nextInt(DAYS);
            lines.add(day, lines.get(day).replaceFirst("\\|.*", "|" + any(random, List.of("", ".", "null", "N/A"))));
            lines.add(random.nextInt(DAYS), "|");
            if (random.nextBoolean()) {
                Collections.reverse(lines);
            }
            String table = any(
                            random,
                            List.of(
                                    "",
                                    "Date|Close / ",
                                    "Prices 2024 /  / Date|Close / ",
                                    "2031-05-05 / Price|Close / Ticker|X / Date| / "))
                    + String.join(" / ", lines)
                    + any(random, List.of("", " / Source: invented", " /  / Mean|1000"));
            ReturnSeries read = Written.series(table);
            isTheSeries(read, drawn, table);
            assertThat(read.warnings()).as(table).noneMatch(warning -> warning.contains("ticker"));
        }
    }

    @Test
    void aLongTableGivesEachTickerItsOwnSeriesHoweverTheRowsAreInterleaved() {
        for (int seed = 0; seed < 100; seed++) {
            Drawn drawn = draw(new SplittableRandom(seed));
            List<String> turns = new ArrayList<>(Collections.nCopies(DAYS, "A"));
            turns.addAll(Collections.nCopies(DAYS, "B"));
            Collections.shuffle(turns, new Random(seed));
            StringBuilder table = new StringBuilder("Name|Date|Close");
            for (int i = 0; i < turns.size(); i++) {
                int day = Collections.frequency(turns.subList(0, i), turns.get(i));
                String line = drawn.lines().get(day);
                table.append(
                        turns.get(i).equals("A")
                                ? " / A|" + line
                                : " / B|" + line.replaceFirst("\\|.*", "|" + (5 + day)));
            }
            List<ReturnSeries> read = Written.series(table.toString(), "A,B", "");
            isTheSeries(read.get(0), drawn, table.toString());
            assertThat(read.get(1).returns())
                    .containsExactly(
                            Written.logReturns(IntStream.range(5, 5 + DAYS)
                                    .asDoubleStream()
                                    .toArray()),
                            within(1e-10));
        }
    }

    @Test
    void aDamagedRowIsRefusedOrToldWithItsLineWhereverItIs() {
        for (int seed = 0; seed < 400; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            List<String> lines = draw(random).lines();
            int day = List.of(0, DAYS - 1, random.nextInt(DAYS)).get(seed % 3);
            String[] cells = lines.get(day).split("\\|");
            cells[random.nextInt(2)] =
                    any(random, List.of("", "x", "1x", "-5", "0", "#REF!", "1.2.3.4", "1|2", "=A1", "31/31/2020"));
            lines.set(day, String.join("|", cells));
            String table = "Date|Close / " + String.join(" / ", lines);
            String told;
            try {
                told = String.join("\n", Written.series(table).warnings());
            } catch (InputException refusal) {
                told = refusal.getMessage();
            }
            assertThat(told).as(table).containsPattern("line " + (day + 2) + "\\b");
        }
    }

    @Test
    void anyCellsAtAllAreReadOrRefusedButNeverCrash() {
        List<String> cells = List.of(
                "",
                "",
                "date",
                "Date",
                "close",
                "ticker",
                "A",
                "B",
                "# x",
                "1",
                "2.5",
                "1,234",
                "-3",
                "5%",
                "2024-01-12",
                "2024-01-15",
                "2024-01-16",
                "01/02/2024",
                "45303",
                "9".repeat(400),
                "N/A");
        int read = 0;
        for (int seed = 0; seed < 5000; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int width = 1 + random.nextInt(4);
            String table = String.join(
                    " / ",
                    IntStream.range(0, 1 + random.nextInt(7))
                            .mapToObj(row -> String.join(
                                    "|",
                                    IntStream.range(0, width)
                                            .mapToObj(i -> any(random, cells))
                                            .toList()))
                            .toList());
            try {
                for (ReturnSeries series : Written.series(
                        table, any(random, List.of("", "", "A")), any(random, List.of("", "all", "2")))) {
                    assertThat(Arrays.stream(series.returns())).as(table).allMatch(Double::isFinite);
                    read++;
                }
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).as(table).endsWith(".");
            } catch (RuntimeException crash) {
                throw new AssertionError(table, crash);
            }
        }
        assertThat(read).isPositive();
    }
}
