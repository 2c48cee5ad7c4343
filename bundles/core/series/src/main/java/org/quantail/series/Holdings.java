package org.quantail.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

/**
 * A file of positions: a name and a size on each row.
 *
 * @param sizes by name, negative for short; a name that repeats has the sum
 * @param inMoney whether the sizes are amounts of money, and not fractions of capital
 * @param warnings what was assumed
 */
public record Holdings(Map<String, Double> sizes, boolean inMoney, List<String> warnings) {
    // No book is levered twenty times by accident of spelling, and no book of money is so small.
    private static final double MOST_LEVERAGE = 20;
    // Percentages that come to less are more likely fractions, as a spreadsheet stores them.
    private static final double LEAST_INVESTED = 0.05;
    private static final Pattern NAME =
            Pattern.compile("(?i)name|asset|ticker|symbol|series|column|instrument|security|stock|position|size");
    private static final Pattern WEIGHT = Pattern.compile("(?i)weight|fraction|allocation|percent|%|^w$|^wgt$");
    private static final Pattern MONEY =
            Pattern.compile("(?i)amount|value|money|notional|exposure|^mv$|usd|eur|gbp|\\p{Sc}");
    private static final Pattern COUNT = Pattern.compile("(?i)shares|quantity|qty|units|contracts|lots|price");
    private static final Pattern QUOTE = Pattern.compile("(?i)close|last");
    private static final Pattern NO_SIZE =
            Pattern.compile("(?i)(?<![a-z])(per[ _](?!cent)|cost|change|return|yield|gain|p&l|pnl)");
    private static final Pattern WORTH = Pattern.compile("(?i)value|notional|exposure|weight");
    private static final String HEADER =
            "Begin the file with name,weight for fractions of capital, or name,amount for money.";

    /**
     * Reads the rows.
     *
     * @param given the decimal mark, if the user named it
     * @throws InputException if they cannot be read without guessing; the caller adds the file's name
     */
    public static Holdings of(List<Row> all, ReadOptions.@Nullable DecimalMark given) {
        List<Row> rows = all.stream()
                .filter(row ->
                        !String.join("", row.cells()).isBlank() && !row.cell(0).startsWith("#"))
                .toList();
        boolean headed = !rows.isEmpty() && isHeader(rows.get(0));
        List<Row> data = rows.subList(headed ? 1 : 0, rows.size());
        if (data.isEmpty()) {
            throw new InputException("it has no positions. Give a name and a weight or an amount on each line.");
        }
        int column = headed ? column(rows.get(0)) : 1;
        String heading = headed ? rows.get(0).cell(column) : "";
        int width = headed ? rows.get(0).cells().size() : 2;
        Optional<ReadOptions.DecimalMark> mark =
                Numbers.evidence(data, List.of(column)).or(() -> Optional.ofNullable(given));
        boolean weights = WEIGHT.matcher(heading).find();
        boolean money = !weights && MONEY.matcher(heading).find();
        boolean allPercent = heading.matches("(?i).*(%|per ?cent|pct).*");

        Map<String, Double> sizes = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        Remarks remarks = new Remarks(headed ? rows.get(0).cells() : List.of());
        remarks.currencies(data).ifPresent(warnings::add);
        double bare = 0;
        for (Row row : data) {
            boolean marked = Numbers.isPercentage(row.cell(column));
            double size = size(row, column, width, mark, money) / (allPercent || marked ? 100 : 1);
            remarks.requireSign(row, size);
            bare += marked ? 0 : Math.abs(size);
            if (sizes.containsKey(row.cell(0))) {
                warnings.add(Cells.quoted(row.cell(0)) + " is on several lines, which are added up.");
            }
            sizes.merge(row.cell(0), size, Double::sum);
        }
        Optional<Row> percentage = data.stream()
                .filter(row -> Numbers.isPercentage(row.cell(column)))
                .findFirst();

        if (money && percentage.isPresent()) {
            throw Cells.refusal(percentage.get(), column, heading, "is a percentage among amounts of money. " + HEADER);
        }
        double gross = sizes.values().stream().mapToDouble(Math::abs).sum();
        if (allPercent && percentage.isEmpty() && gross > 0 && gross < LEAST_INVESTED) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "as percentages, the weights come to only %.2f%% of capital. If they are fractions, head the column 'weight'.",
                    100 * gross));
        }
        if ((weights || percentage.isPresent()) && !allPercent && Math.min(bare, gross) > MOST_LEVERAGE) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the weights come to %.0f times the capital. If they are percentages, head the column 'weight %%'; if money, 'amount'.",
                    gross));
        }
        if (!weights && !money && percentage.isEmpty()) {
            money = gross > MOST_LEVERAGE;
            warnings.add("the sizes are taken as " + (money ? "money" : "fractions of capital") + ". " + HEADER);
        }
        return new Holdings(sizes, money, warnings);
    }

    /** A first position whose size is misspelt must not pass for a header, and vanish. */
    private static boolean isHeader(Row row) {
        return row.cells().stream().skip(1).noneMatch(cell -> Numbers.isNumber(cell.strip()))
                && row.cells().stream()
                        .anyMatch(cell -> Stream.of(NAME, WEIGHT, MONEY, COUNT)
                                .anyMatch(words -> words.matcher(cell).find()));
    }

    private static int column(Row header) {
        List<Integer> named = IntStream.range(1, header.cells().size())
                .filter(i -> WEIGHT.matcher(header.cell(i)).find()
                        || MONEY.matcher(header.cell(i)).find())
                .filter(i -> !isOtherThanSize(header.cell(i)))
                .boxed()
                .toList();
        if (named.size() > 1) {
            throw new InputException("several columns could hold the sizes: "
                    + Cells.list(named.stream().map(header::cell).toList()) + ". Keep one.");
        }
        if (named.isEmpty() && (header.cells().size() != 2 || isOtherThanSize(header.cell(1)))) {
            throw new InputException("no column holds weights or amounts of money. " + HEADER);
        }
        return named.isEmpty() ? 1 : named.get(0);
    }

    /** A price in dollars, a change in percent and an amount of shares all have the words of a size. */
    private static boolean isOtherThanSize(String heading) {
        return NO_SIZE.matcher(heading).find()
                || ((COUNT.matcher(heading).find() || QUOTE.matcher(heading).find())
                        && !WORTH.matcher(heading).find());
    }

    private static double size(
            Row row, int column, int width, Optional<ReadOptions.DecimalMark> mark, boolean inMoney) {
        String cell = row.cell(column);
        String line = "line " + row.line() + ": ";
        if (row.cell(0).isEmpty() || row.cells().stream().skip(width).anyMatch(extra -> !extra.isBlank())) {
            throw new InputException(
                    line + "expected a name and " + (width == 2 ? "one number" : (width - 1) + " more cells")
                            + ". Write 1000000 with no commas, or in quotes.");
        }
        double size = Numbers.parse(cell, mark.orElse(ReadOptions.DecimalMark.POINT));
        if (Double.isNaN(size)) {
            throw new InputException(line + "the size of " + Cells.quoted(row.cell(0)) + " is " + Cells.quoted(cell)
                    + ", which is not a number.");
        }
        if (mark.isEmpty() && cell.matches(inMoney ? ".*[.,].*" : ".*,.*")) {
            throw new InputException(line + "the separator in " + Cells.quoted(cell)
                    + " could mark thousands or decimals. Leave it out, or add --decimal.");
        }
        return size;
    }
}
