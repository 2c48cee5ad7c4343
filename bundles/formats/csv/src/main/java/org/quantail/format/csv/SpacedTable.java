package org.quantail.format.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Splits a table at runs of spaces. Where its columns are lined up, their places also tell which cell is empty. */
final class SpacedTable {
    private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\w+[-/.]\\d+|.*\\p{L} .*\\d{4}");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*");

    private record Cell(String text, int start, int end) {
        boolean is(Pattern kind) {
            return kind.matcher(text).matches();
        }

        boolean linesUpWith(Cell other) {
            return start < other.end && other.start < end;
        }
    }

    private SpacedTable() {}

    /** Returns the text with a tab between its cells. */
    static String tabbed(String text) {
        List<String> lines = text.lines().toList();
        int first = 0;
        while (first < lines.size() && !isData(lines.get(first))) {
            first++;
        }
        List<Cell> full = List.of();
        for (String line : lines.subList(first, Math.min(lines.size(), first + 100))) {
            full = isData(line) && cells(line).size() > full.size() ? cells(line) : full;
        }
        StringBuilder tabbed = new StringBuilder();
        int named = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<Cell> cells;
            if (i < first) {
                // pandas puts the name of its index on a line of its own, under the other names.
                cells = header(
                        line, full, i + 2 == first && cells(lines.get(i + 1)).size() == 1);
                named = Math.max(cells.size(), cells.size() <= 1 ? named : 0);
            } else if (line.startsWith("# ")) {
                cells = List.of(new Cell(line.replace('"', ' ').replace('\t', ' '), 0, line.length()));
            } else {
                cells = placed(cells(line), full);
                if (named > 0 && cells.size() > named) {
                    join(cells, (date, clock) -> date.is(DATE) && clock.is(CLOCK));
                }
            }
            tabbed.append(cells.stream().map(Cell::text).collect(Collectors.joining("\t")))
                    .append('\n');
        }
        return tabbed.toString();
    }

    private static List<Cell> cells(String line) {
        return Spaces.CELL
                .matcher(line)
                .results()
                .map(cell -> new Cell(cell.group(), cell.start(), cell.end()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static boolean isData(String line) {
        List<Cell> cells = cells(line);
        long values = cells.stream()
                .filter(cell -> cell.is(Spaces.NUMBER) || cell.is(DATE))
                .count();
        return !line.startsWith("# ") && !cells.isEmpty() && 2 * values >= cells.size();
    }

    private static List<Cell> header(String line, List<Cell> full, boolean aboveIndexName) {
        List<Cell> names = cells(line);
        // NumPy writes its header as a comment.
        names.subList(0, line.startsWith("# ") ? 1 : 0).clear();
        join(names, (first, second) -> first.text.matches("(?i)adj\\.?|adjusted"));
        List<Cell> phrases = new ArrayList<>(names);
        join(phrases, (first, second) -> second.start == first.end + 1);
        names = names.size() > full.size() && phrases.size() == full.size() ? phrases : names;
        if (aboveIndexName && names.size() == full.size() - 1) {
            names.add(0, new Cell("", 0, 0));
        }
        return names;
    }

    /** Puts each cell of a short row in the one column that it stands in, if all have one. */
    private static List<Cell> placed(List<Cell> cells, List<Cell> full) {
        if (cells.size() >= full.size() || cells.isEmpty() || !leavesRoom(cells, full)) {
            return cells;
        }
        List<Cell> placed = new ArrayList<>(Collections.nCopies(full.size(), new Cell("", 0, 0)));
        for (Cell cell : cells) {
            int[] columns = IntStream.range(0, full.size())
                    .filter(column -> cell.linesUpWith(full.get(column)))
                    .toArray();
            if (columns.length != 1 || !placed.get(columns[0]).text.isEmpty()) {
                return cells;
            }
            placed.set(columns[0], cell);
        }
        return placed;
    }

    /** With single spaces between cells, their places tell nothing. */
    private static boolean leavesRoom(List<Cell> cells, List<Cell> full) {
        return cells.get(0).start >= full.get(0).end
                || IntStream.range(1, cells.size()).anyMatch(i -> cells.get(i).start > cells.get(i - 1).end + 1);
    }

    /** Makes one cell of each two neighbours that belong together. */
    private static void join(List<Cell> cells, BiPredicate<Cell, Cell> together) {
        for (int i = cells.size() - 2; i >= 0; i--) {
            Cell first = cells.get(i);
            if (together.test(first, cells.get(i + 1))) {
                Cell second = cells.remove(i + 1);
                cells.set(i, new Cell(first.text + " " + second.text, first.start, second.end));
            }
        }
    }
}
