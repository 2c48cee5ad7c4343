package org.quantail.format.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether a table's cells are separated by runs of spaces. A space may also stand in a date, a number or a name. */
final class Spaces {
    private static final Pattern AFTER_A_DATE =
            Pattern.compile("(?:\\d+[-/.]\\w+[-/.]\\d+|\\d{8}q?) +(?!\\d{6,9},)[^ ,][^:]*");
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d[\\d.,]*|\\.\\d+)(?<!,)(?:[eE][-+]?\\d+)?%?");
    private static final Pattern ONE_NUMBER =
            Pattern.compile("\\D{0,4}(?:\\d{1,3}(?: \\d{3})+|\\d+)(?:[.,]\\d+){0,4}\\D{0,5}");
    private static final Pattern FIELDS = Pattern.compile("(?i)(?:(?:open|high|low|close|bid|ask|volume) *){2,}");
    // A date with the name of its month is one cell.
    static final Pattern CELL = Pattern.compile(
            "(?i:(?:\\d\\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}(?: \\d\\d?,)? \\d{4}(?=[ \t]))"
                    + "|(?:\"[^\"]*+\"|[^ \t])++");

    private Spaces() {}

    /** Tells whether spaces separate the cells of some lines, from which what is quoted has been taken out. */
    static boolean separate(String header, List<String> sample) {
        List<String> lines = sample.stream().map(String::strip).toList();
        boolean commas = header.indexOf(',') >= 0;
        if (most(
                lines,
                line -> AFTER_A_DATE.matcher(line).matches()
                        && !(commas && line.split(",", -1).length == header.split(",", -1).length))) {
            return true;
        }
        // A header with digits, such as "Price 2024", is in the sample too.
        if (lines.stream()
                .skip(header.isEmpty() ? 1 : 0)
                .allMatch(line -> ONE_NUMBER.matcher(line).matches() && !line.matches("\\d+q .*"))) {
            return FIELDS.matcher(header.strip()).matches() || isCounted(lines);
        }
        return most(lines, line -> isSpaced(line, commas));
    }

    /** Some cell is a number, and any comma is inside one. */
    private static boolean isSpaced(String line, boolean commas) {
        List<String> cells = cells(line);
        return cells.size() > 1
                && cells.stream().anyMatch(cell -> NUMBER.matcher(cell).matches())
                && cells.stream()
                        .allMatch(cell -> cell.indexOf(',') < 0
                                || cell.indexOf(' ') > 0
                                || (!commas && isNumberWithCommas(cell)));
    }

    private static boolean isNumberWithCommas(String cell) {
        return cell.matches(
                "[-+]?(?:\\d{1,3}(?:,\\d{3})+(?:\\.\\d+)?|(?:[1-9]\\d{0,2}(?:\\.\\d{3})+|\\d{1,7}),\\d+)%?");
    }

    /** "1 100.5" is a row's number and its price if the next line starts with 2, and the next with 3. */
    private static boolean isCounted(List<String> lines) {
        List<Integer> starts = lines.stream()
                .filter(line -> line.matches("\\d{1,3} .*"))
                .map(line -> Integer.valueOf(cells(line).get(0)))
                .toList();
        return starts.size() > 2
                && IntStream.range(1, starts.size()).allMatch(i -> starts.get(i) == starts.get(i - 1) + 1);
    }

    private static boolean most(List<String> lines, Predicate<String> condition) {
        return 2 * lines.stream().filter(condition).count() > lines.size();
    }

    private static List<String> cells(String line) {
        return CELL.matcher(line).results().map(cell -> cell.group()).collect(Collectors.toCollection(ArrayList::new));
    }
}
